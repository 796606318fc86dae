"""Why a method cut a word as it did."""

from dataclasses import dataclass

from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX, Analysis

COMPOUND = "compound"


@dataclass(frozen=True)
class Step:
    """A node in a derivation: `form` is a root, or is made from `parents` by one step.

    `kind` is `root`, `prefix`, `suffix` or `compound`.
    """

    form: str
    kind: str
    affix: str | None = None
    parents: tuple["Step", ...] = ()


@dataclass(frozen=True)
class Rival:
    """A candidate that lost, and in plain words what removed it."""

    analysis: Analysis
    reason: str


@dataclass(frozen=True)
class Explanation:
    """The chosen analysis, its derivation, the best of its rivals, and sentences of evidence."""

    analysis: Analysis
    derivation: Step
    rivals: tuple[Rival, ...]
    evidence: tuple[str, ...]


def derivation_of(analysis: Analysis) -> Step:
    """A tree for methods that give none: suffixes come off first, then compounds, then prefixes."""

    def step(start: int, end: int) -> Step:
        roles = analysis.roles[start:end]
        form = "".join(analysis.morphs[start : end - 1]) + analysis.underlying[end - 1]
        if len(roles) == 1:
            return Step(form, ROOT)
        if roles[-1] == SUFFIX:
            return Step(form, SUFFIX, analysis.underlying[end - 1], (step(start, end - 1),))
        last = end - 1
        while last > start and analysis.roles[last - 1] == PREFIX:
            last -= 1
        if last > start:
            return Step(form, COMPOUND, None, (step(start, last), step(last, end)))
        return Step(form, PREFIX, analysis.underlying[start], (step(start + 1, end),))

    return step(0, len(analysis.morphs))
