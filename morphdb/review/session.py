"""One sitting: which word each tab shows, what was answered, and how to take that back."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from morphdb.errors import UsageError
from morphdb.review import looking
from morphdb.review.learning import Background, learn_answers
from morphdb.review.looking import Guess, Morphs
from morphdb.spelling.words import MAX_WORD_LENGTH
from morphdb.store.answers import record_answer, waiting_answers

# Enough words to answer while the model relearns from a large corpus.
_DECK = 100


class Card(NamedTuple):
    guess: Guess
    is_asked: bool
    """Whether the model chose the word. Words that the user seeks out are mostly wrong ones."""


@dataclass(frozen=True, eq=False)
class Step:
    """What a tab did with a card. A skip leaves the word's morphs as they were: `after` is None."""

    tab: str
    card: Card
    before: Morphs | None
    after: Morphs | None
    is_skip: bool = False

    @property
    def was_right(self) -> bool | None:
        """None unless the step judges a guess at a word that the model chose."""
        is_fair = self.card.is_asked and self.after and not self.before
        return self.after == self.card.guess.morphs if is_fair else None


class Session:
    """Threads may share it. A tab is any name that a page gives itself."""

    def __init__(self, db: Path, notify: Callable[[str], None]) -> None:
        self.db = db
        self.rules = looking.word_rules(db)
        self.steps: list[Step] = []
        self.taught = looking.taught_words(db)
        self.background = Background(self.relearn, notify)
        self._lock = threading.RLock()
        self._shown: dict[str, Card] = {}
        self._skipped: set[str] = set()
        self._deck: list[Guess] = []
        self._is_last_deck = False
        self._is_closing = False
        self._deal()
        if waiting_answers(db).answers:
            self.background.wake()

    def card(self, tab: str) -> Card | None:
        """The word that the tab shows, or else the next. None if there is none at present."""
        with self._lock:
            if tab not in self._shown:
                left = [g for g in self._deck if not self._is_settled(g.word)]
                if len(left) < _DECK // 2 and not self._is_last_deck:
                    self.background.wake()
                if not left:
                    return None
                elsewhere = {card.guess.word for card in self._shown.values()}
                guess = next((g for g in left if g.word not in elsewhere), left[0])
                self._shown[tab] = Card(guess, is_asked=True)
            return self._shown[tab]

    def open(self, tab: str, typed: str) -> None:
        """Show any word in the tab."""
        card = self._card_for(tab, typed)
        with self._lock:
            self._shown[tab] = card

    def answer(self, tab: str, morphs: Morphs) -> Step:
        word = "".join(morphs)
        card = self._card_for(tab, word)
        if card.guess.word != word or not all(morphs):
            raise UsageError(f"{'+'.join(morphs)!r} is not a word as stored, cut into morphs.")
        return self._take(tab, card, morphs)

    def forget(self, tab: str, word: str) -> Step:
        card = self._card_for(tab, word)
        if card.guess.word not in self.taught:
            raise UsageError("That word has not been taught, so there is nothing to forget.")
        return self._take(tab, card, None)

    def skip(self, tab: str, word: str) -> Step:
        card = self._card_for(tab, word)
        with self._lock:
            self._skipped.add(card.guess.word)
            return self._move_on(Step(tab, card, None, None, is_skip=True))

    def undo(self, tab: str) -> Step:
        """Take back the tab's last step, and show its word again."""
        with self._lock:
            step = next((each for each in reversed(self.steps) if each.tab == tab), None)
            if step is None:
                raise UsageError(
                    "There is nothing to undo. To change an older answer, search for it."
                )
            word = step.card.guess.word
            if step.is_skip:
                self._skipped.discard(word)
            elif self.taught.get(word) == step.after:
                self._record(word, step.before)
            else:
                self.steps.remove(step)
                raise UsageError(f"{word} has been changed elsewhere since, and stays as it is.")
            self.steps.remove(step)
            self._shown[tab] = step.card
            return step

    def stored_form(self, typed: str) -> str | None:
        """None for anything but one word that the lexicon could hold."""
        word = self.rules.normalise(typed)
        return (
            word if self.rules.pattern.fullmatch(typed) and len(word) <= MAX_WORD_LENGTH else None
        )

    def relearn(self) -> None:
        learn_answers(self.db)
        with self._lock:
            self.rules = looking.word_rules(self.db)
            self.taught = looking.taught_words(self.db)
        if not self._is_closing:
            self._deal()

    def close(self) -> None:
        """Learn what is still waiting."""
        self._is_closing = True
        self.background.stop()
        learn_answers(self.db)

    def _deal(self) -> None:
        count = _DECK + len(self._skipped)
        deck = looking.worth_asking(self.db, count)
        with self._lock:
            self._deck, self._is_last_deck = deck, len(deck) < count

    def _is_settled(self, word: str) -> bool:
        return word in self.taught or word in self._skipped

    def _card_for(self, tab: str, typed: str) -> Card:
        shown = self._shown.get(tab)
        if shown and shown.guess.word == typed:
            return shown
        word = self.stored_form(typed)
        if word is None:
            raise UsageError(f"{typed[:MAX_WORD_LENGTH]!r} is not one word.")
        return Card(looking.guesses(self.db, [word])[0], is_asked=False)

    def _take(self, tab: str, card: Card, morphs: Morphs | None) -> Step:
        with self._lock:
            before = self.taught.get(card.guess.word)
            self._record(card.guess.word, morphs)
            return self._move_on(Step(tab, card, before, morphs))

    def _move_on(self, step: Step) -> Step:
        self.steps.append(step)
        self._shown.pop(step.tab, None)
        return step

    def _record(self, word: str, morphs: Morphs | None) -> None:
        record_answer(self.db, word, morphs)
        if morphs:
            self.taught[word] = morphs
        else:
            self.taught.pop(word, None)
        self.background.wake()
