"""The evidence for a word's decomposition, and against its rivals, in plain words."""

from typing import NamedTuple

from morphdb.methods.explanation import Explanation, Rival, derivation_of
from morphdb.methods.sharma.decomposition import (
    Decomposition,
    Points,
    Source,
    base_of,
    parts,
)
from morphdb.methods.sharma.knowledge import Knowledge, phonemes
from morphdb.methods.sharma.rivals import as_runner_up, runners_up
from morphdb.methods.sharma.settings import Settings
from morphdb.store.tables import Tables

_RIVALS = 6


class _Candidate(NamedTuple):
    """A row of `sharma.candidate_suffixes`."""

    bases: int
    article_bases: int
    regularity: float
    extended: str | None
    verdict: str


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


class Explainer:
    def __init__(
        self,
        word: str,
        chosen: Decomposition,
        tables: Tables,
        knowledge: Knowledge,
        settings: Settings,
    ) -> None:
        self._word = word
        self._chosen = chosen
        self._knowledge = knowledge
        self._settings = settings
        self._entry = knowledge.entry(word)
        rows = tables.matching(
            f"select suffix, {', '.join(_Candidate._fields)} "
            "from internal.sharma_candidate_suffixes",
            "suffix",
            {*(word[point:] for point in range(len(word))), *parts(word, chosen.points)},
        )
        self._candidates = {suffix: _Candidate(*rest) for suffix, *rest in rows}

    def explanation(self) -> Explanation:
        analysis = self._chosen.analysis(self._word)
        evidence = [self._standing(), *self._verdict()]
        for morph, start in zip(analysis.morphs, (0, *self._chosen.points), strict=True):
            if start not in (0, self._chosen.joint):
                evidence.append(self._on_suffix(morph))
            elif morph != self._word:
                evidence.append(self._on_base(morph))
        rivals = tuple(
            Rival(as_runner_up(self._word, points, place), self._objection(points))
            for place, points in enumerate(self._rivals()[:_RIVALS], 1)
        )
        return Explanation(
            analysis, derivation_of(analysis), rivals, tuple(dict.fromkeys(evidence))
        )

    def _rivals(self) -> list[Points]:
        """The runners-up, and the cuts after a word of the corpus that acquisition turned down."""
        word, knowledge = self._word, self._knowledge
        after_words = [
            (point,)
            for point in range(len(word) - 1, 0, -1)
            if word[point:] in self._candidates
            and knowledge.frequency(word[:point])
            and point not in self._chosen.points
        ]
        return list(dict.fromkeys(runners_up(word, self._chosen.points, knowledge) + after_words))

    def _standing(self) -> str:
        word = self._word
        if frequency := self._knowledge.frequency(word):
            return f"{word} occurs {counted(frequency, 'time')} in the corpus."
        if descendants := self._knowledge.descendants(word):
            return f"{word} is not in the corpus, but begins {counted(descendants, 'word')} of it."
        return f"{word} is not in the corpus."

    def _verdict(self) -> list[str]:
        word, (points, source, joint) = self._word, self._chosen
        if source is Source.COMPOUND:
            return [
                f"It is a compound: {word[:joint]} and what follows are words, "
                "each commoner than the two together."
            ]
        if source is Source.ENDING:
            ending = word[points[0] :]
            certainty = self._knowledge.readings(ending)[0].certainty
            return [
                f"No other word supports a base, but the lexicon cuts -{ending} off "
                f"about {certainty:.0%} of the words that end so."
            ]
        if not points:
            if self._knowledge.splits(word):
                return ["It stays whole: no known suffix leaves a base that passes the tests."]
            return ["It stays whole: no known suffix leaves a long enough base."]
        if source is Source.SIBLING:
            known = [point for point in points if self._knowledge.entry(word[:point]) is not None]
            return [
                f"It takes after {word[: known[-1]]}, its longest beginning that the lexicon "
                "has and known suffixes follow."
            ]
        lines = ["The lexicon holds this decomposition."]
        suffixes = parts(word, points)
        for reading in self._knowledge.readings("".join(suffixes)):
            if reading.suffixes == suffixes and len(suffixes) > 1:
                lines.append(
                    f"The sequence -{'-'.join(suffixes)} ends {counted(reading.words, 'word')}."
                )
        return lines

    def _on_base(self, base: str) -> str:
        built = counted(self._knowledge.descendants(base), "longer word")
        if frequency := self._knowledge.frequency(base):
            return f"The base {base} occurs {counted(frequency, 'time')} alone, and in {built}."
        if self._knowledge.descendants(base):
            return f"The base {base} never occurs alone; it is hypothesised, and is in {built}."
        return f"The base {base} is new to the lexicon."

    def _on_suffix(self, suffix: str) -> str:
        found = self._candidates.get(suffix)
        if found is None or found.verdict != "kept":
            return f"-{suffix} is not an initial suffix; it turned up between other cuts."
        line = (
            f"-{suffix} makes a word of {counted(found.bases, 'other word')}, "
            f"{found.regularity:.1f} times what chance would give"
        )
        if self._knowledge.thresholds.articles < 2:
            return f"{line}."
        return f"{line}; for {found.article_bases:,} of them both are in one article."

    def _objection(self, points: Points) -> str:
        word, chosen = self._word, self._chosen.points
        if set(points) < set(chosen):
            if self._chosen.joint and self._chosen.joint not in points:
                return "its base is a compound of two commoner words"
            if not points:
                return "a word stays whole only when nothing supports a cut"
            return "the winner has the same cuts and more"
        # The first cut that the winner lacks is the one to account for.
        point = next(point for point in points if point not in chosen)
        return (
            self._against_suffix(word[point:])
            or self._against_base(word[:point])
            or self._against_cut(points, point)
        )

    def _against_suffix(self, suffix: str) -> str | None:
        found = self._candidates.get(suffix)
        if found is None or found.verdict == "kept" or self._knowledge.is_ending(suffix):
            return None
        if found.verdict == "extended":
            return f"-{suffix} always follows the same letters, so it became -{found.extended}"
        if found.verdict == "no article":
            return f"no article has a word both with and without -{suffix}"
        return (
            f"-{suffix} is irregular: it follows {found.regularity:.2f} times as many words as "
            f"chance would give, and a suffix needs {self._settings.min_regularity:g}"
        )

    def _against_base(self, base: str) -> str | None:
        knowledge = self._knowledge
        if phonemes(base) < (shortest := knowledge.thresholds.min_phonemes):
            return f"{base} is too short: a base needs {counted(shortest, 'phoneme')}"
        if knowledge.entry(base) is None:
            return f"{base} is not a word, nor the base of any in the lexicon"
        own, limit = knowledge.frequency(base), self._settings.max_frequency_ratio
        if own and limit and (frequency := knowledge.frequency(self._word)) > limit * own:
            return f"the word is {frequency / own:,.1f} times as common as {base}, over {limit:g}"
        return None

    def _against_cut(self, points: Points, point: int) -> str:
        word, chosen = self._word, self._chosen.points
        if self._entry is None:
            return "the winner shares more with a known word, or as much in fewer parts"
        if earlier := [cut for cut in chosen if cut < point and cut != self._chosen.joint]:
            end = min((cut for cut in chosen if cut > point), default=len(word))
            return f"the lexicon keeps -{word[earlier[-1] : end]} in one piece here"
        sequence = "-".join(parts(word, points))
        return (
            f"acquisition did not accept -{sequence} after {base_of(word, points)}: "
            "a step is irregular or unsupported, or the sequence is too rare"
        )
