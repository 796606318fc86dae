"""L-BFGS with a backtracking line search, which is enough for a smooth convex loss."""

from collections import deque
from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]

_MEMORY = 8
_MAX_STEPS = 150
_TOLERANCE = 1e-4
_ENOUGH_FALL = 1e-4
_MAX_RETREATS = 20


def minimise(loss: Callable[[Array], tuple[float, Array]], size: int) -> Array:
    """Starts from zeros. `loss` gives its gradient too."""
    point = np.zeros(size)
    value, slope = loss(point)
    history: deque[tuple[Array, Array]] = deque(maxlen=_MEMORY)
    for _ in range(_MAX_STEPS):
        step = -_newton_step(slope, history)
        for _ in range(_MAX_RETREATS):
            new_value, new_slope = loss(point + step)
            if new_value <= value + _ENOUGH_FALL * _dot(slope, step):
                break
            step /= 3
        else:
            break
        point = point + step
        if value - new_value <= _TOLERANCE * abs(value):
            break
        if _dot(step, new_slope - slope) > 0:
            history.append((step, new_slope - slope))
        value, slope = new_value, new_slope
    return point


def _newton_step(slope: Array, history: Sequence[tuple[Array, Array]]) -> Array:
    """The slope over the curvature that past steps and their changes in slope suggest."""
    if not history:
        shortened: Array = slope / max(1.0, _dot(slope, slope) ** 0.5)
        return shortened
    found, shares = slope.copy(), []
    for step, change in reversed(history):
        shares.append(_dot(step, found) / _dot(step, change))
        found -= shares[-1] * change
    step, change = history[-1]
    found *= _dot(step, change) / _dot(change, change)
    for (step, change), share in zip(history, reversed(shares), strict=True):
        found += step * (share - _dot(change, found) / _dot(step, change))
    return found


def _dot(first: Array, second: Array) -> float:
    # Not `@`, whose last digits depend on the number of threads.
    return float((first * second).sum())
