"""Cuts a taught word as taught, and any other by the stored weights, or as chain if none."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from morphdb.methods import chain
from morphdb.methods.analysis import Analysis
from morphdb.methods.explanation import Explanation, Rival, derivation_of
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.methods.taught.format_1.features import Place, places
from morphdb.methods.taught.format_1.lattice import Lattice, cut
from morphdb.methods.taught.format_1.model import Model
from morphdb.methods.taught.format_1.roles import roles_of
from morphdb.methods.taught.format_1.strings import StringIndex, Strings
from morphdb.settings import restore

_RIVALS_SHOWN = 3
_FEATURES_SHOWN = 3
# `explain` passes over places that both models find less likely than this.
_NEGLIGIBLE = 0.2


class Segmenter(BaseSegmenter):
    """Reads its tables on first use: a text of the corpus's own words needs none of them."""

    has_granularity = True

    def rank(
        self, words: Sequence[str], nbest: int = 1, granularity: float | None = None
    ) -> list[list[Analysis]]:
        rankings = self._predictions(words, nbest, granularity)
        for at, word in enumerate(words):
            if word in self._lessons:
                morphs = tuple(self._lessons[word])
                same = [each for each in rankings[at][:1] if each.morphs == morphs]
                best = same[0] if same else self._analysis(morphs, 1.0, self._strings([word]))
                others = [each for each in rankings[at] if each.morphs != morphs]
                rankings[at] = [replace(best, score=1.0), *others][:nbest]
        return rankings

    def explain(self, word: str) -> Explanation:
        [[best, *others]] = self.rank([word], 1 + _RIVALS_SHOWN)
        if word in self._lessons:
            rivals = [Rival(other, "the word was taught otherwise") for other in others]
            sentences = ["The word was taught, and is always cut as taught."]
        elif self._model is None:
            found = self._chain.explain(word)
            why = "The taught words are too few to learn from, so this is chain's analysis."
            return replace(found, evidence=(why, *found.evidence))
        else:
            rivals = [Rival(other, _difference(other, best)) for other in others]
            sentences = list(self._reasons(word, self._model))
        return Explanation(best, derivation_of(best), tuple(rivals), tuple(sentences))

    def boundaries(self, words: Sequence[str]) -> list[dict[int, float]]:
        """For each word, the probability of a cut at each offset, whether or not it was taught."""
        if self._model is None:
            return self._chain.boundaries(words)
        return [
            each.boundaries() for each in self._lattices(words, self._model, self._strings(words))
        ]

    def _predictions(
        self, words: Sequence[str], nbest: int, granularity: float | None
    ) -> list[list[Analysis]]:
        if self._model is None:
            return self._chain.rank(words, nbest, granularity)
        strings = self._strings(words)
        rankings = []
        for word, lattice in zip(words, self._lattices(words, self._model, strings), strict=True):
            options = [
                lattice.choice(granularity),
                *(lattice.likeliest(nbest) if nbest > 1 else ()),
            ]
            rankings.append(
                [
                    self._analysis(cut(word, cuts), round(lattice.probability(cuts), 4), strings)
                    for cuts in list(dict.fromkeys(options))[:nbest]
                ]
            )
        return rankings

    def _lattices(self, words: Sequence[str], model: Model, strings: Strings) -> Iterator[Lattice]:
        for word, found in zip(words, self._places(words, strings), strict=True):
            yield model.lattice(word, found, strings)

    def _analysis(self, morphs: tuple[str, ...], score: float, strings: Strings) -> Analysis:
        underlying = [self._respellings.get(f"{a} {b}", a) for a, b in pairwise(morphs)]
        return Analysis(morphs, roles_of(morphs, strings), (*underlying, morphs[-1]), score)

    def _reasons(self, word: str, model: Model) -> Iterator[str]:
        yield f"The weights were learnt from {len(self._lessons):,} taught words."
        strings = self._strings([word])
        [found] = self._places([word], strings)
        [before] = self._chain.boundaries([word])
        chances = model.lattice(word, found, strings).boundaries()
        for place in found:
            at = place.offset
            if max(chances[at], before.get(at, 0)) >= _NEGLIGIBLE:
                parts = model.parts(place)
                del parts["bias"]
                names = sorted(parts, key=lambda name: -abs(parts[name]))[:_FEATURES_SHOWN]
                yield (
                    f"The cut {word[:at]} + {word[at:]} has probability {chances[at]:.2f} "
                    f"(chain: {before.get(at, 0):.2f}). Strongest features: "
                    f"{'; '.join(f'{name} ({parts[name]:+.1f})' for name in names)}."
                )

    def _strings(self, words: Sequence[str]) -> Strings:
        return self._index.within(words)

    def _places(self, words: Sequence[str], strings: Strings) -> Iterator[list[Place]]:
        for word, chances in zip(words, self._chain.boundaries(words), strict=True):
            yield places(word, chances, strings)

    @cached_property
    def _chain(self) -> chain.Segmenter:
        stored: dict[str, str] = dict(self.tables.query("select key, value from main.metadata"))
        return chain.Segmenter(self.tables, restore("chain", chain.Settings(), stored))

    @cached_property
    def _index(self) -> StringIndex:
        return StringIndex(self.tables)

    @cached_property
    def _model(self) -> Model | None:
        rows = self.tables.query("select feature, weight from taught.weights")
        return Model(dict(rows)) if rows else None

    @cached_property
    def _lessons(self) -> dict[str, list[str]]:
        return dict(self.tables.query("select word, morphs from taught.words"))

    @cached_property
    def _respellings(self) -> dict[str, str]:
        return dict(self.tables.query("select pair, underlying from internal.taught_respellings"))


def _difference(rival: Analysis, best: Analysis) -> str:
    word = best.word
    return ", and ".join(
        f"{'lacks the likely' if at in best.cuts else 'makes the unlikely'} cut "
        f"{word[:at]} + {word[at:]}"
        for at in sorted(set(rival.cuts) ^ set(best.cuts))
    )
