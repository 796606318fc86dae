"""The weights that ship with morphdb, and the sums that the SQL takes with them."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from morphdb.store import definitions
from morphdb.store.database import (
    Connection,
    comment,
    create_table,
    identifier,
    literal,
    load_rows,
)
from morphdb.store.tables import Tables

SHIPPED = Path(__file__).with_name("weights.tsv")
TABLE = "primed.weights"

_NEIGHBOURS = {"next_": 1, "previous_": -1}
_COLUMNS = {
    "feature": ("varchar", "A measure of a position; with next_ or previous_, of its neighbour."),
    "meaning": ("varchar", "What it measures. The head is the word before the position."),
    "weight": ("double", "What one unit of it adds to the log odds of a cut in a corpus word."),
    "new_word_weight": ("double", "The same in a word that the corpus lacks."),
    "typical": ("double", "Its mean in the fit, from which `explain` counts what it adds."),
    "evidence": ("varchar", "The piece of evidence that `explain` lists it under."),
    "stage": ("integer", "1 if it is part of the first opinion, 2 if it revises that."),
}


class Weight(NamedTuple):
    feature: str
    meaning: str
    weight: float
    new_word_weight: float
    typical: float
    evidence: str
    stage: int

    @property
    def source(self) -> tuple[str, int]:
        """The feature's column, and how many positions further on it is read."""
        for prefix, offset in _NEIGHBOURS.items():
            if self.feature.startswith(prefix):
                return self.feature.removeprefix(prefix), offset
        return self.feature, 0


def shipped() -> list[Weight]:
    with SHIPPED.open(encoding="utf-8", newline="") as file:
        _, *rows = csv.reader(file, delimiter="\t")
    return [
        Weight(feature, meaning, float(weight), float(new), float(typical), evidence, int(stage))
        for feature, meaning, weight, new, typical, evidence, stage in rows
    ]


def write(weights: Iterable[Weight], path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter="\t", lineterminator="\n").writerows([Weight._fields, *weights])


def store(connection: Connection, weights: Sequence[Weight]) -> None:
    """A lexicon keeps its weights, so that a refit leaves its answers alone."""
    kinds = {name: kind for name, (kind, _) in _COLUMNS.items()}
    connection.execute("create schema if not exists primed")
    create_table(connection, TABLE, kinds)
    load_rows(connection, TABLE, kinds, weights)
    comment(
        connection,
        TABLE,
        "One row per feature of a position, with its weight. These were fitted to other "
        "languages' gold segmentations, and are the same in every lexicon of a release.",
        {name: meaning for name, (_, meaning) in _COLUMNS.items()},
    )
    definitions.record(connection, [(TABLE, None, True, None)])


def stored(tables: Tables) -> list[Weight]:
    return list(map(Weight._make, tables.query(f"select {', '.join(_COLUMNS)} from {TABLE}")))


def sums(weights: Sequence[Weight]) -> dict[str, str]:
    """The SQL for each weighted sum that a template refers to."""

    def total(stage: int, offset: int) -> str:
        # In order of name, as a sum of floats depends on its order.
        chosen = sorted(w for w in weights if (w.stage, w.source[1]) == (stage, offset))
        known = _sum((each.weight, each.source[0]) for each in chosen)
        new = _sum((each.new_word_weight, each.source[0]) for each in chosen)
        return known if known == new else f"if(is_new = 1, {new}, {known})"

    return {
        "primed_sum_here": total(1, 0),
        "primed_sum_as_next": total(1, 1),
        "primed_sum_as_previous": total(1, -1),
        "primed_sum_revising": total(2, 0),
    }


def _sum(terms: Iterable[tuple[float, str]]) -> str:
    products = (f"{literal(weight)} * {identifier(column)}" for weight, column in terms if weight)
    return " + ".join(products) or "0e0"
