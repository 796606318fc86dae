"""Fits primed's weights: the first opinion, its revision, and how much to cut."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from benchmarks import regression
from benchmarks.gold_sets import importance
from benchmarks.priming_sets import GoldSet
from benchmarks.regression import Array
from morphdb.methods.primed.weights import Weight

# chain's verdict on the word itself, which a word outside the corpus lacks.
_VERDICTS = ("head_verdicts", "tail_verdicts", "cut_here", "left_whole", "left_uncut")
_LEANINGS = ("leaning", "word_heads")
_PENALTY = 0.002
# What a sample of a word list counts for, beside the whole list.
_SAMPLE_SHARE = 0.25
_MOST_PLACES = 8_000
_DIGITS = 4


class Fitter:
    def __init__(self, sets: Sequence[GoldSet], template: Sequence[Weight]) -> None:
        self._first = [each for each in template if each.stage == 1]
        self._second = [each for each in template if each.stage == 2]
        self._features = {each: each.features(self._first) for each in sets}

    def fit(self, sets: Sequence[GoldSet]) -> list[Weight]:
        """Weights that owe nothing to any other set."""
        first = self._first_opinion(sets)
        revisions = {each: each.revisions(first) for each in sets}
        names = [each.feature for each in self._second if each.feature not in _LEANINGS]
        small = [each for each in sets if revisions[each]["smallness"][0] > 0]
        found = dict.fromkeys(names, 0.0)
        if small:
            fitted = regression.fit(
                np.vstack([np.column_stack([revisions[s][n] for n in names]) for s in small]),
                np.concatenate([each.labels for each in small]),
                _importances(small, [len(each.labels) for each in small]),
                np.full(len(names), _PENALTY),
                np.concatenate([revisions[each]["opinion"] for each in small]),
            )
            found = dict(zip(names, fitted, strict=True))
        found |= _leaning({each: _log_odds(revisions[each], found) for each in sets}, revisions)
        typical = {
            "leaning": 1,
            "word_heads": np.mean([r["word_heads"][0] for r in revisions.values()]),
        }
        return first + [
            _with(each, found[each.feature], found[each.feature], typical.get(each.feature, 0))
            for each in self._second
        ]

    def _first_opinion(self, sets: Sequence[GoldSet]) -> list[Weight]:
        known, typical = self._regress({s: np.flatnonzero(~s.is_new) for s in sets}, ())
        new, _ = self._regress({s: np.arange(len(s.labels)) for s in sets}, _VERDICTS)
        return list(map(_with, self._first, known, new, typical))

    def _regress(
        self, rows: dict[GoldSet, np.ndarray], without: Sequence[str]
    ) -> tuple[Array, Array]:
        """Each feature's weight in its own units, and its mean."""
        rows = {each: own[:: len(own) // _MOST_PLACES + 1] for each, own in rows.items()}
        features = np.vstack([self._features[each][own] for each, own in rows.items()])
        shares = _importances(list(rows), list(map(len, rows.values())))
        means = shares @ features
        names = np.array([each.feature for each in self._first])
        is_constant, is_used = names == "place", ~np.isin(names, without)
        centres = np.where(is_constant, 0, means)
        spreads = np.sqrt(shares @ (features - centres) ** 2) + 1e-9
        fitted = np.zeros(len(names))
        fitted[is_used] = regression.fit(
            ((features - centres) / spreads)[:, is_used],
            np.concatenate([each.labels[own] for each, own in rows.items()]),
            shares,
            np.where(is_constant, 1e-9, _PENALTY)[is_used],
        )
        fitted /= spreads
        fitted[is_constant] -= fitted @ centres
        return fitted, means


def is_cut(gold: GoldSet, weights: Sequence[Weight]) -> np.ndarray:
    revising = {each.feature: each.weight for each in weights if each.stage == 2}
    return _log_odds(gold.revisions(weights), revising) > 0


def _log_odds(revisions: dict[str, Array], weights: dict[str, float]) -> Array:
    return revisions["opinion"] + sum(weight * revisions[name] for name, weight in weights.items())


def _leaning(
    log_odds: dict[GoldSet, Array], revisions: dict[GoldSet, dict[str, Array]]
) -> dict[str, float]:
    """The shift of the log odds, as a line in `word_heads`, that gives the best mean F."""
    lines = np.array(list(product(np.arange(0, 2.01, 0.05), np.arange(-3, 0.01, 0.1))))
    total = np.zeros(len(lines))
    for each, own in log_odds.items():
        order = np.argsort(-own, kind="stable")
        hits = np.concatenate([[0], np.cumsum(each.labels[order])])
        cuts = np.searchsorted(-own[order], lines @ [1, revisions[each]["word_heads"][0]])
        total += _share(each) * 2 * hits[cuts] / (cuts + hits[-1])
    # F is flat and jagged near its top, so the best lines are averaged.
    best = lines[np.argsort(-total, kind="stable")[:20]]
    return dict(zip(_LEANINGS, best.mean(axis=0), strict=True))


def _share(gold: GoldSet) -> float:
    return importance(gold.language) * (_SAMPLE_SHARE if gold.is_sample else 1)


def _importances(sets: Sequence[GoldSet], sizes: Sequence[int]) -> Array:
    """For each row. A set counts the same whatever its size, unless it has only a few places."""
    each = [_share(gold) / max(size, 1_500) for gold, size in zip(sets, sizes, strict=True)]
    rows: Array = np.repeat(each, sizes)
    rows /= rows.sum()
    return rows


def _with(row: Weight, weight: float, new: float, typical: float) -> Weight:
    # Adding 0.0 turns a negative zero into a plain one.
    own, new, typical = (round(float(value), _DIGITS) + 0.0 for value in (weight, new, typical))
    return row._replace(weight=own, new_word_weight=new, typical=typical)
