"""A gold set beside a lexicon of its language: primed's features and labels at each position."""

from collections.abc import Sequence
from pathlib import Path
from statistics import mean

import numpy as np
from numpy.typing import NDArray

from benchmarks.regression import Array
from morphdb.methods.evaluation import Judged, boundaries
from morphdb.methods.primed import decoding, weights
from morphdb.methods.primed.weights import Weight
from morphdb.pipeline import planning, runner
from morphdb.segmenting.engine import Engine
from morphdb.sources.gold import read_gold
from morphdb.spelling.cuts import can_cut_before
from morphdb.store.database import connect, literal

# The stored tables that do not depend on the weights.
_EVIDENCE = ["heads", "tails", "head_habits", "tail_habits", "contexts", "profile"]


class GoldSet:
    """Everything is computed by `sql/primed`, on a lexicon that holds chain."""

    def __init__(self, language: str, gold: Path, db: Path, is_sample: bool) -> None:
        self.language, self.is_sample = language, is_sample
        with Engine(db) as engine:
            rules = engine.rules
            self._gold = read_gold(gold, None, print, rules)
            analyses = engine.analyser("chain").entries([entry.word for entry in self._gold])
        self.by_chain = [Judged(analyses[entry.word].morphs, entry.options) for entry in self._gold]
        stored = [rules.normalise(entry.word) for entry in self._gold]
        self._connection = connect()
        self._given = {
            "corpus.words": "lexicon.words",
            "chain.analyses": "(from lexicon.analyses where method = 'chain')",
        }
        self._gather(db, stored)

        places = (
            "select word, position from primed_features inner join primed_subjects using (word_id)"
        )
        found = self._connection.execute(f"{places} order by word_id, position").fetchall()
        rows = {place: row for row, place in enumerate(found)}
        # For each place where a gold word may be cut: the entry, the offset as typed, and the row.
        self._places = [
            (number, typed, rows[word, at])
            for number, (entry, word) in enumerate(zip(self._gold, stored, strict=True))
            for at, typed in enumerate(rules.typed_offsets(entry.word, range(1, len(word))), 1)
            if can_cut_before(word[at]) and 0 < typed < len(entry.word)
        ]
        self._rows = np.array([row for _, _, row in self._places])
        truths = [list(map(boundaries, entry.options)) for entry in self._gold]
        self.labels = np.array(
            [mean(at in t for t in truths[n]) for n, at, _ in self._places], float
        )
        self.is_new = self._columns("primed_features")["is_new"][self._rows] > 0

    def features(self, chosen: Sequence[Weight]) -> Array:
        """A row for each place, and a column for each of the first stage's features."""
        columns = self._columns("primed_features")
        words = columns["word_id"]
        found = []
        for name, offset in (each.source for each in chosen):
            rows = (self._rows + offset) % len(words)
            found.append(np.where(words[rows] == words[self._rows], columns[name][rows], 0))
        return np.column_stack(found)

    def revisions(self, first: Sequence[Weight]) -> dict[str, Array]:
        """The first opinion at each place, and the second stage's features."""
        stages = planning.plan(["primed.revisions"], {}, self._given | weights.sums(first))
        list(runner.run(self._connection, stages))
        columns = self._columns("primed_revisions")
        self._connection.execute("drop table internal.primed_echoes")
        return {name: values[self._rows] for name, values in columns.items()}

    def judged(self, is_cut: NDArray[np.bool_]) -> list[Judged]:
        cuts: list[set[int]] = [set() for _ in self._gold]
        for place in np.flatnonzero(is_cut):
            number, at, _ = self._places[place]
            cuts[number].add(at)
        return [
            Judged(decoding.morphs_at(entry.word, sorted(own)), entry.options)
            for entry, own in zip(self._gold, cuts, strict=True)
        ]

    def _gather(self, db: Path, words: list[str]) -> None:
        connection = self._connection
        connection.execute(f"attach {literal(db)} as lexicon (read_only)")
        runner.define_macros(connection)
        stages = planning.plan([f"primed.{name}" for name in _EVIDENCE], {}, self._given)
        list(runner.run(connection, stages))
        self._given |= {stage.template.name: stage.relation for stage in stages if stage.stored}
        # The second opinion, in a small corpus, needs the first on all of its words.
        connection.execute(
            "create temp table wanted as select unnest(?) as word union "
            "select word from lexicon.words, internal.primed_profile where smallness > 0",
            [words],
        )
        targets = ["primed.subjects", "primed.features"]
        stages = planning.plan(targets, {}, self._given | {"primed.wanted": "wanted"})
        list(runner.run(connection, stages, keep=["primed_subjects"]))
        self._given["primed.features"] = "primed_features"

    def _columns(self, table: str) -> dict[str, Array]:
        found = self._connection.execute(f"from {table} order by word_id, position").fetchnumpy()
        return {name: np.asarray(values, float) for name, values in found.items()}
