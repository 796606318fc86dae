"""Logistic regression by Newton's method, which gives the same weights on every run."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def probabilities(scores: Array) -> Array:
    found: Array = 1 / (1 + np.exp(-np.clip(scores, -30, 30)))
    return found


def fit(
    features: Array, labels: Array, importance: Array, penalties: Array, offsets: Array | float = 0
) -> Array:
    """The weights of least log loss, each row by its importance, under an L2 penalty each."""
    weights = np.zeros(features.shape[1])
    for _ in range(50):
        guesses = probabilities(offsets + features @ weights)
        slope = features.T @ (importance * (guesses - labels)) + penalties * weights
        scaled = features * np.sqrt(importance * guesses * (1 - guesses))[:, None]
        step = np.linalg.solve(scaled.T @ scaled + np.diag(penalties), slope)
        weights -= step
        if np.abs(step).max() < 1e-7:
            break
    return weights
