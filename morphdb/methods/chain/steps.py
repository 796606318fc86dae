"""One way to make a string, as `chain.candidates` stores it."""

from typing import NamedTuple

from morphdb.methods.analysis import ROOT

# Steps less probable than this are forgotten, as in `sql/chain/outcomes.sql`.
NEGLIGIBLE = 0.005


class Step(NamedTuple):
    """`parent`, `affix` and `other` are empty where the kind of step has none."""

    probability: float
    kind: str
    cut: int = 0
    parent: str = ""
    affix: str = ""
    other: str = ""

    def parts(self) -> list[tuple[str, int, int | None]]:
        """The strings that the step builds on, with their starts, and their ends if at the cut."""
        if self.kind == ROOT:
            return []
        if self.kind == "prefix":
            return [(self.parent, self.cut, None)]
        first: tuple[str, int, int | None] = (self.parent, 0, self.cut)
        return [first, (self.other, self.cut, None)] if self.other else [first]


def best_first(step: Step) -> tuple[float, str, int, str]:
    return -step.probability, step.kind, step.cut, step.parent
