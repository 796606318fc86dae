"""Chooses a Unigram model's pieces and scores, for true cuts in few tokens.

A way to cut a word has a cost: a price for each token, which a word pays whenever it occurs, and a
charge for each cut, less the probability that a morph ends there. Rounds of gradient steps lower
the expected cost, and after each round the pieces that would be missed least are dropped.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from morphdb.export.tokenizer.lattice import Floats, Lattice, Outcome
from morphdb.export.tokenizer.sample import Candidates

TOKEN_BUDGET = 1.13
"""Tokens per word, over those of a model that is fitted for few tokens alone."""
# A cut is worth making where a boundary is more likely than not.
_CUT_CHARGE = 0.5
# A word's cuts count by this power of its frequency, and its tokens by the frequency itself.
_CUT_POWER = 0.55
_PIECES_PER_WORD = 0.4
_GAIN_ON_RAREST = 0.2
_FIRST_PRICE = 0.3
_PRICES = (0.05, 1.0)
# Raising the price by a factor of e saves about this share of the tokens.
_SAVING = 0.1
_TRIALS = 3
_NEAR_ENOUGH = 0.02
_STEP = 1.5
_LOWEST_SCORE = -20.0
# Rounding hides what the paths without an arc would cost when their share is smaller.
_LEAST_SHARE = 1e-11


class Schedule(NamedTuple):
    rounds: int
    steps: int
    last_steps: int


_TRIAL = Schedule(rounds=4, steps=1, last_steps=3)
_FULL = Schedule(rounds=8, steps=2, last_steps=10)


@dataclass(frozen=True)
class _Model:
    scores: dict[str, float]
    tokens: float


def fit(candidates: Candidates, size: int) -> dict[str, float]:
    """Each piece's score."""
    return _fit(candidates, size, _price(candidates, size), _FULL).scores


def _price(candidates: Candidates, size: int) -> float:
    """By quick trials, about the lowest price of a token that keeps within the budget."""
    budget = TOKEN_BUDGET * _fewest_tokens(candidates, size)
    low, high = _PRICES
    price = _FIRST_PRICE
    for _ in range(_TRIALS):
        excess = math.log(_fit(candidates, size, price, _TRIAL).tokens / budget)
        low, high = (price, high) if excess > 0 else (low, price)
        price = min(max(price * math.exp(excess / _SAVING), low), high)
        if abs(excess) < _NEAR_ENOUGH or low == high:
            return price
    return high


def _fewest_tokens(candidates: Candidates, size: int) -> float:
    """What a model fitted for few tokens alone takes per word, less its gain from learning a small
    lexicon's words, or any lexicon's rarest, by heart."""
    letters = sum(len(piece) == 1 for piece in candidates.pieces)
    size = min(size, letters + int(candidates.shares.sum() * _PIECES_PER_WORD))
    rarest = _token_shares(candidates)[candidates.frequencies == candidates.frequencies.min()].sum()
    return _fit(candidates, size, 1e6, _TRIAL).tokens * (1 + _GAIN_ON_RAREST * float(rarest))


def _fit(candidates: Candidates, size: int, price: float, schedule: Schedule) -> _Model:
    count = len(candidates.pieces)
    scores = np.maximum(np.log(candidates.weights / candidates.weights.sum()), _LOWEST_SCORE)
    is_letter = np.array([len(piece) == 1 for piece in candidates.pieces])
    kept = np.ones(count, bool)
    per_cut = _shares(candidates.shares * candidates.frequencies**_CUT_POWER)
    per_token = _token_shares(candidates)
    charges = np.nan_to_num(_CUT_CHARGE - candidates.cuts)
    # A piece that rounding leaves with no rival stands in for about two more.
    unrivalled = 2 * (_CUT_CHARGE * per_cut + price * per_token)

    def improve(lattice: Lattice, steps: int) -> Outcome:
        arcs = lattice.arcs
        costs = charges[arcs.target] * per_cut[arcs.word] + price * per_token[arcs.word]
        for _ in range(steps):
            outcome = lattice.outcome(scores, costs)
            slopes = outcome.share * outcome.excess
            # Rare pieces move as far as common ones, if their words agree on the direction.
            spread = np.bincount(arcs.piece, np.abs(slopes), count) + 1e-12
            moved = scores - _STEP * np.bincount(arcs.piece, slopes, count) / spread
            np.clip(moved, _LOWEST_SCORE, 0, out=scores)
        return outcome

    lattice = candidates.lattice
    for target in np.geomspace(count, min(size, count), schedule.rounds + 1)[1:]:
        outcome = improve(lattice, schedule.steps)
        rest = 1 - outcome.share
        dearer = -outcome.share * outcome.excess / np.maximum(rest, _LEAST_SHARE)
        dearer = np.where(rest < _LEAST_SHARE, unrivalled[lattice.arcs.word], dearer)
        missed = np.where(is_letter, np.inf, np.bincount(lattice.arcs.piece, dearer, count))
        ranking = np.argsort(np.where(kept, -missed, np.inf), kind="stable")
        kept[ranking[round(target) :]] = False
        lattice = lattice.keeping(kept)
    outcome = improve(lattice, schedule.last_steps)
    chosen = {candidates.pieces[n]: float(scores[n]) for n in np.flatnonzero(kept)}
    return _Model(chosen, float((outcome.share * per_token[lattice.arcs.word]).sum()))


def _token_shares(candidates: Candidates) -> Floats:
    """The rarest words recur less often than their counts say."""
    frequencies = candidates.frequencies
    return _shares(candidates.shares * (frequencies - frequencies.min() / 2))


def _shares(weights: Floats) -> Floats:
    return weights / float(weights.sum())
