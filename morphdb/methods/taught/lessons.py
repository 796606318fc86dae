"""All that a user has taught: corrected words and known facts, in stored form."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from morphdb.methods.evaluation import boundaries
from morphdb.methods.primed.decoding import morphs_at
from morphdb.sources.notes import counted
from morphdb.spelling.words import WordRules


class Lesson(NamedTuple):
    """Only an interlinear text gives roles and underlying forms."""

    morphs: tuple[str, ...]
    roles: tuple[str, ...] | None = None
    underlying: tuple[str, ...] | None = None

    @property
    def word(self) -> str:
        return "".join(self.morphs)

    def respelt(self, rules: WordRules) -> Iterator["Lesson"]:
        """Its words in stored form. There are several if a hyphen or a digit parts them."""
        entry = self.word
        for match in rules.pattern.finditer(entry):
            word = rules.normalise(match[0])
            inside = (at for at in boundaries(self.morphs) if match.start() < at < match.end())
            cuts = {len(rules.normalise(entry[match.start() : at])) for at in inside}
            morphs = morphs_at(word, sorted(at for at in cuts if 0 < at < len(word)))
            keeps_labels = match[0] == entry and len(morphs) == len(self.morphs)
            yield self._replace(morphs=morphs) if keeps_labels else Lesson(morphs)


@dataclass
class Lessons:
    """Whatever is added last overrules what contradicts it."""

    words: dict[str, Lesson] = field(default_factory=dict)
    facts: set[tuple[str, str]] = field(default_factory=set)
    """A kind and a form each."""

    def __bool__(self) -> bool:
        return bool(self.words or self.facts)

    def __str__(self) -> str:
        words = [counted(len(self.words), "taught word")] if self.words or not self.facts else []
        return " and ".join(words + [counted(len(self.facts), "known fact")] * bool(self.facts))

    @property
    def fixed(self) -> dict[str, Lesson]:
        """The words whose analysis is not the model's to choose."""
        return {form: Lesson((form,)) for kind, form in self.facts if kind == "whole"} | self.words

    def add_word(self, lesson: Lesson) -> None:
        old = self.words.get(lesson.word)
        if old and old.morphs == lesson.morphs:
            lesson = Lesson(
                old.morphs, lesson.roles or old.roles, lesson.underlying or old.underlying
            )
        self.words[lesson.word] = lesson
        if len(lesson.morphs) > 1:
            self.facts.discard(("whole", lesson.word))

    def add_fact(self, kind: str, form: str) -> None:
        opposite = kind.removeprefix("not ") if kind.startswith("not ") else f"not {kind}"
        self.facts.discard((opposite, form))
        self.facts.add((kind, form))
        if kind == "whole" and form in self.words and len(self.words[form].morphs) > 1:
            del self.words[form]

    def add(self, other: "Lessons") -> None:
        for fact in sorted(other.facts):
            self.add_fact(*fact)
        for lesson in other.words.values():
            self.add_word(lesson)

    def revise(
        self, words: Mapping[str, Sequence[str]], remove: Iterable[str], rules: WordRules
    ) -> None:
        for word in map(rules.normalise, remove):
            self.words.pop(word, None)
            self.facts.discard(("whole", word))
        for morphs in words.values():
            for lesson in Lesson(tuple(morphs)).respelt(rules):
                self.add_word(lesson)
