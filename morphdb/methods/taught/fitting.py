"""Fits the weights, and judges them on words that they were not fitted to."""

from collections.abc import Sequence
from dataclasses import dataclass
from zlib import crc32

from morphdb.methods.evaluation import Judged, Morphs, boundaries, pooled
from morphdb.methods.taught.evidence import Example
from morphdb.methods.taught.lattice import cut
from morphdb.methods.taught.model import Model

FOLDS = 5
# With this many of chain's errors to learn from, a cross-validated loss is most likely chance.
_ENOUGH_ERRORS = 25


@dataclass(frozen=True)
class Fit:
    """`weights` is empty where the examples do not help. `after` is cross-validated."""

    weights: dict[str, float]
    before: list[Judged]
    after: list[Judged]


def learn_weights(examples: Sequence[Example], min_words: int) -> Fit:
    before = [Judged(example.chain_morphs, [example.morphs]) for example in examples]
    if len(examples) >= min_words:
        after = _cross_validated(examples)
        errors = sum(not word.is_exact for word in before)
        if pooled(after).f > pooled(before).f or errors >= _ENOUGH_ERRORS:
            return Fit(fit(examples), before, after)
    return Fit({}, before, before)


def fit(examples: Sequence[Example]) -> dict[str, float]:
    """The weights, or none if the examples lack either a cut or a place left uncut."""
    from morphdb.methods.taught.training import train

    labels = {place.offset in boundaries(e.morphs) for e in examples for place in e.places}
    return train(examples) if len(labels) == 2 else {}


def predict(model: Model, example: Example) -> Morphs:
    if not model.weights:
        return example.chain_morphs
    return cut(example.word, model.lattice(example.word, example.places, example.strings).choice())


def _cross_validated(examples: Sequence[Example]) -> list[Judged]:
    # A checksum shuffles the words, whatever order they were taught in.
    shuffled = sorted(examples, key=lambda example: crc32(example.word.encode()))
    judged = []
    for fold in range(FOLDS):
        model = Model(fit([each for at, each in enumerate(shuffled) if at % FOLDS != fold]))
        judged += [Judged(predict(model, each), [each.morphs]) for each in shuffled[fold::FOLDS]]
    return judged
