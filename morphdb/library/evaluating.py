"""`Lexicon.evaluate` and `Lexicon.evaluate_suffixes`: each method's scores against a file."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import ClassVar, Generic, TypeVar

from morphdb import display
from morphdb.errors import InputError
from morphdb.methods import evaluation
from morphdb.methods.evaluation import Judged, Morphs, PartitionRates, Rates
from morphdb.segmenting.engine import Engine
from morphdb.sources.gold import read_gold
from morphdb.sources.small_files import read_text


@dataclass(frozen=True)
class Miss:
    """A word that is cut wrongly, with each of its right analyses."""

    word: str
    predicted: tuple[str, ...]
    gold: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Scores:
    """One method's percentages. `precision`, `recall` and `f` pool the boundaries of all words."""

    method: str
    words: int
    exact: float
    precision: float
    recall: float
    f: float
    bpr: Rates = field(repr=False)
    partition_points: PartitionRates = field(repr=False)
    errors: tuple[Miss, ...] = field(repr=False)

    _SHOWN: ClassVar = ("words", "exact", "precision", "recall", "f")

    def _repr_html_(self) -> str:
        return display.block(_table([self]))


@dataclass(frozen=True)
class SuffixScores:
    """How one method's suffixes agree with a list: three counts, and percentages."""

    method: str
    learnt: int
    reference: int
    found: int
    precision: float
    recall: float
    f: float
    missing: tuple[str, ...] = field(repr=False)

    _SHOWN: ClassVar = ("learnt", "reference", "found", "precision", "recall", "f")

    def _repr_html_(self) -> str:
        return display.block(_table([self]))


Result = TypeVar("Result", Scores, SuffixScores)


class Evaluation(Mapping[str, Result], Generic[Result]):
    """Scores by the method's name, the default first. `notes` say how the file was read."""

    def __init__(self, results: Iterable[Result], notes: Iterable[str]) -> None:
        self._results: dict[str, Result] = {result.method: result for result in results}
        self.notes = tuple(notes)

    def __getitem__(self, method: str) -> Result:
        return self._results[method]

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def __repr__(self) -> str:
        return f"Evaluation({list(self.values())!r}, notes={self.notes!r})"

    def _repr_html_(self) -> str:
        return display.block(_table(list(self.values())), display.bullets(self.notes))


def evaluate(
    engine: Engine,
    gold: Path,
    methods: str | Iterable[str] | None,
    granularity: float | None,
    encoding: str | None,
) -> Evaluation[Scores]:
    names = _chosen(engine, methods)
    if granularity is not None and not methods:
        names = [name for name in names if engine.segmenter(name).has_granularity] or names
    notes: list[str] = []
    truth: dict[str, list[Morphs]] = {}
    for entry in read_gold(gold, encoding, notes.append, engine.rules):
        truth.setdefault(entry.word, []).extend(entry.options)
    results = []
    for name in names:
        found = engine.analyser(name, 1, granularity).entries(truth)
        results.append(_scores(name, [Judged(found[word].morphs, truth[word]) for word in truth]))
    return Evaluation(results, notes)


def evaluate_suffixes(
    engine: Engine, file: Path, methods: str | Iterable[str] | None, encoding: str | None
) -> Evaluation[SuffixScores]:
    names = _chosen(engine, methods)
    notes: list[str] = []
    lines = read_text(file, encoding, notes.append).splitlines()
    cells = (cell for line in lines for cell in line.partition("#")[0].replace(",", " ").split())
    reference = {engine.rules.normalise(cell.strip('-+◌";')) for cell in cells} - {""}
    if not reference:
        raise InputError(f"{file} lists no suffixes. Write one on each line.")
    return Evaluation([_suffix_scores(engine, name, reference) for name in names], notes)


def _chosen(engine: Engine, methods: str | Iterable[str] | None) -> list[str]:
    names = [methods] if isinstance(methods, str) else list(methods or ())
    return list(dict.fromkeys(map(engine.method, names or engine.methods)))


def _scores(method: str, judged: list[Judged]) -> Scores:
    pooled = evaluation.pooled(judged)
    return Scores(
        method=method,
        words=len(judged),
        exact=evaluation.exact_accuracy(judged),
        precision=pooled.precision,
        recall=pooled.recall,
        f=pooled.f,
        bpr=evaluation.per_word(judged),
        partition_points=evaluation.partition_points(judged),
        errors=tuple(
            Miss("".join(word.predicted), tuple(word.predicted), tuple(map(tuple, word.options)))
            for word in judged
            if not word.is_exact
        ),
    )


def _suffix_scores(engine: Engine, method: str, reference: set[str]) -> SuffixScores:
    query = "select morph from main.morphemes where method = ? and role = 'suffix'"
    learnt = {morph for (morph,) in engine.tables.query(query, method)}
    rates = evaluation.inventory(learnt, reference)
    return SuffixScores(
        method=method,
        learnt=len(learnt),
        reference=len(reference),
        found=len(learnt & reference),
        precision=rates.precision,
        recall=rates.recall,
        f=rates.f,
        missing=tuple(sorted(reference - learnt)),
    )


def _table(results: Sequence[Scores | SuffixScores]) -> display.Html:
    columns = ["method", *results[0]._SHOWN]
    return display.table(columns, ([getattr(each, name) for name in columns] for each in results))
