"""Fits the weights with scikit-learn, and judges them on words that they were not fitted to."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple
from zlib import crc32

from morphdb.evaluation import Judged, Morphs, boundaries, pooled
from morphdb.methods.taught.features import MEASURES, Place
from morphdb.methods.taught.model import Model, cut, ranked_cuts

FOLDS = 5
_INVERSE_PENALTY = 3.0


class Example(NamedTuple):
    morphs: Morphs
    chain_morphs: Morphs
    places: list[Place]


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
        if pooled(after).f > pooled(before).f:
            return Fit(fit(examples), before, after)
    return Fit({}, before, before)


def fit(examples: Sequence[Example]) -> dict[str, float]:
    """The weights, or none if the examples lack either a cut or a place left uncut."""
    from sklearn.feature_extraction import DictVectorizer
    from sklearn.linear_model import LogisticRegression

    rows, labels = [], []
    for example in examples:
        cuts = boundaries(example.morphs)
        for offset, measures, traits in example.places:
            rows.append(dict(zip(MEASURES, measures, strict=True)) | dict.fromkeys(traits, 1.0))
            labels.append(offset in cuts)
    if len(set(labels)) < 2:
        return {}
    vectoriser = DictVectorizer()
    regression = LogisticRegression(C=_INVERSE_PENALTY, fit_intercept=False, max_iter=1_000)
    regression.fit(vectoriser.fit_transform(rows), labels)
    weights = zip(vectoriser.feature_names_, regression.coef_[0], strict=True)
    return {name: round(float(weight), 4) for name, weight in weights}


def predict(model: Model, example: Example) -> Morphs:
    if not model.weights:
        return example.chain_morphs
    return cut("".join(example.morphs), next(ranked_cuts(model.boundaries(example.places))))


def _cross_validated(examples: Sequence[Example]) -> list[Judged]:
    # A checksum shuffles the words, whatever order they were taught in.
    shuffled = sorted(examples, key=lambda example: crc32("".join(example.morphs).encode()))
    judged = []
    for fold in range(FOLDS):
        model = Model(fit([each for at, each in enumerate(shuffled) if at % FOLDS != fold]))
        judged += [Judged(predict(model, each), [each.morphs]) for each in shuffled[fold::FOLDS]]
    return judged
