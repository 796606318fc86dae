"""Why a method cut a word as it did."""

from collections.abc import Iterator
from dataclasses import KW_ONLY, dataclass

from morphdb import display
from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX, Analysis

COMPOUND = "compound"
# A sentence of evidence that starts so is a detail of the one before.
DETAIL = "  "

_SHOWN_FORMS = 12
_NO_RIVALS = "No rivals: nothing else covers the word."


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
    """The chosen analysis, its derivation, the best of its rivals, and sentences of evidence.

    A method gives those four. The lexicon adds the method's name, the word's `frequency` in the
    corpus, and the `forms` of its lexeme there, commonest first.
    """

    analysis: Analysis
    derivation: Step
    rivals: tuple[Rival, ...]
    evidence: tuple[str, ...]
    _: KW_ONLY
    method: str = ""
    frequency: int = 0
    forms: tuple[str, ...] = ()

    @property
    def word(self) -> str:
        return self.analysis.word

    def __str__(self) -> str:
        lines = [
            f"{self.word} = {_joined(self.analysis)}",
            *(f"  {line}" for line in self._about()),
            "  Derivation",
            *(f"    {line}" for line in _tree(self.derivation)),
            "  Evidence",
            *(f"    {s}" if s.startswith(DETAIL) else f"    - {s}" for s in self.evidence),
            "  Rivals" if self.rivals else f"  {_NO_RIVALS}",
            *(
                f"    - {_joined(rival.analysis)} (score {_score(rival.analysis)}): {rival.reason}"
                for rival in self.rivals
            ),
        ]
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        rivals = [(_joined(r.analysis), _score(r.analysis), r.reason) for r in self.rivals]
        return display.block(
            display.element("p", display.element("b", f"{self.word} = {_joined(self.analysis)}")),
            *(display.element("p", line) for line in self._about()),
            display.element("pre", "\n".join(_tree(self.derivation))),
            _nested(self.evidence),
            display.table(["Rival", "Score", "Why it lost"], rivals) if rivals else _NO_RIVALS,
        )

    def _about(self) -> Iterator[str]:
        count = self.frequency
        seen = f"seen {count:,} time{'s' * (count != 1)}" if count else "not in the corpus"
        yield f"{self.method}, score {_score(self.analysis)}; {seen}"
        if self.analysis.lexeme is not None:
            more = len(self.forms) - _SHOWN_FORMS
            forms = ", ".join(self.forms[:_SHOWN_FORMS]) + f" and {more:,} more" * (more > 0)
            placing = f"lexeme {self.analysis.lexeme}, key {self.analysis.key}"
            yield f"{placing}; forms: {forms}" if forms else placing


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


def _nested(evidence: tuple[str, ...]) -> display.Html:
    groups: list[list[str]] = []
    for sentence in evidence:
        if not groups or not sentence.startswith(DETAIL):
            groups.append([])
        groups[-1].append(sentence.strip())
    items = (display.element("div", head, display.bullets(details)) for head, *details in groups)
    return display.bullets(items)


def _joined(analysis: Analysis) -> str:
    return " + ".join(analysis.morphs)


def _score(analysis: Analysis) -> str:
    return f"{analysis.score:.4g}"


def _tree(step: Step) -> Iterator[str]:
    made = {PREFIX: f"prefix {step.affix}-", SUFFIX: f"suffix -{step.affix}"}
    yield f"{step.form}  ({made.get(step.kind, step.kind)})"
    for number, parent in enumerate(step.parents, 1):
        branch, trunk = ("└─ ", "   ") if number == len(step.parents) else ("├─ ", "│  ")
        first, *rest = _tree(parent)
        yield branch + first
        yield from (trunk + line for line in rest)
