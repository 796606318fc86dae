"""Tells from the recent guesses whether more answers are worth giving."""

from collections.abc import Sequence

WINDOW = 20
_NEARLY_ALL = 18
# Twenty guesses are too few to show a trend, so one is judged on two such spans.
_SPAN = 2 * WINDOW


def advice(right: Sequence[bool]) -> str:
    if len(right) < WINDOW:
        return "The model asks about the words that can teach it most, so expect misses."
    if sum(right[-WINDOW:]) >= _NEARLY_ALL:
        return "Even these hard words are nearly all right. This is a good place to stop."
    if len(right) >= 2 * _SPAN and sum(right[-_SPAN:]) <= sum(right[-2 * _SPAN : -_SPAN]):
        return (
            f"The last {_SPAN} guesses were no better than the {_SPAN} before. "
            "More answers may add little."
        )
    return "The model still has something to learn. Keep going."
