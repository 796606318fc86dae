"""Makes methods' tables in a draft lexicon, then the analyses that all methods share."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from morphdb.methods import Method
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.pipeline import runner, templates
from morphdb.pipeline.planning import plan, stored_tables
from morphdb.settings import Settings
from morphdb.store import definitions
from morphdb.store.database import Connection, create_table
from morphdb.store.tables import Tables

RANKINGS = "rankings"
_RANKING_COLUMNS = {
    "method": "varchar",
    "word": "varchar",
    "morphs": "varchar[]",
    "roles": "varchar[]",
    "underlying": "varchar[]",
    "score": "double",
}
# Words hold no white space, and splitting text is three times as fast as passing lists.
_LOAD_RANKINGS = f"""
    insert into {RANKINGS}
    select ?, replace(f[1], ' ', ''), split(f[1], ' '), split(f[2], ' '), split(f[3], ' '), f[4]
    from (select split(unnest(split(?, chr(10))), chr(9)) as f)
"""
_WORDS_PER_BATCH = 50_000


class Materialiser:
    def __init__(
        self, connection: Connection, settings: Settings, progress: Callable[[str], None]
    ) -> None:
        self._connection = connection
        self._settings = settings
        self._progress = progress
        self._given = {"lexicon.rankings": RANKINGS}
        # Stored tables are sorted by their keys, and working tables need no order.
        connection.execute("set preserve_insertion_order = false")
        runner.define_macros(connection)
        create_table(connection, RANKINGS, _RANKING_COLUMNS, temporary=True)

    def loaded(self, name: str, relation: str) -> None:
        """Let templates read a table that Python filled."""
        self._given[name] = relation
        definitions.record(self._connection, [(relation, None, True, None)])

    def resume(self, methods: Sequence[str]) -> None:
        """Carry on from a finished lexicon, with its words and these methods' analyses."""
        self._given["corpus.words"] = "main.words"
        # Lexemes depend on the words alone, so teaching leaves them as they are.
        self._given["lexicon.lexemes"] = "main.lexemes"
        self._connection.execute(
            f"insert into {RANKINGS} select {', '.join(_RANKING_COLUMNS)} "
            "from main.analyses where list_contains(?, method)",
            [list(methods)],
        )

    def make(self, names: Sequence[str]) -> None:
        stages = plan(names, self._settings, self._given)
        keep = [templates.template(name).relation() for name in names]
        for stage in runner.run(self._connection, stages, keep):
            self._progress(stage.label)
        self._given |= {stage.template.name: stage.relation for stage in stages if stage.stored}
        definitions.record(
            self._connection, [(s.relation, s.template.about, s.stored, s.sql) for s in stages]
        )

    def make_methods(self, methods: Sequence[Method]) -> list[str]:
        """Make the methods' tables, rank every word with each, and return their notes."""
        for each in methods:
            self._given |= each.segmenter.prepare(self._connection)
        folders = [f for each in methods for f in (each.schema, *each.segmenter.extra_folders)]
        in_sql = {m: f"{m.schema}.analyses" for m in methods}
        in_sql = {m: name for m, name in in_sql.items() if templates.exists(name)}
        tables = [name for folder in folders for name in stored_tables(folder)]
        self.make([*tables, *in_sql.values()])
        notes = []
        for method in methods:
            self._progress(f"{method.name}: ranking each word's candidates")
            segmenter = method.segmenter(Tables(self._connection), self._settings[method.schema])
            if method in in_sql:
                self._copy_rankings(method, templates.template(in_sql[method]).relation())
            else:
                self._rank_in_python(method, segmenter)
            notes += segmenter.notes()
        return notes

    def make_analyses(self) -> None:
        self.make(stored_tables("lexicon"))

    def _copy_rankings(self, method: Method, relation: str) -> None:
        self._connection.execute(
            f"insert into {RANKINGS} "
            f"select ?, word, morphs, roles, underlying, score from {relation}",
            [method.name],
        )
        self._connection.execute(f"drop table {relation}")

    def _rank_in_python(self, method: Method, segmenter: BaseSegmenter) -> None:
        for words in self._vocabulary():
            with _collector_paused():
                lines = [
                    f"{' '.join(best.morphs)}\t{' '.join(best.roles)}\t"
                    f"{' '.join(best.underlying)}\t{best.score}"
                    for best in segmenter.analyse_vocabulary(words)
                ]
            self._connection.execute(_LOAD_RANKINGS, [method.name, "\n".join(lines)])

    def _vocabulary(self) -> Iterator[list[str]]:
        last = ""
        query = "select word from main.words where word > ? order by word limit ?"
        while rows := self._connection.execute(query, [last, _WORDS_PER_BATCH]).fetchall():
            yield [word for (word,) in rows]
            last = rows[-1][0]


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Ranking makes millions of small tuples, and scanning them again and again is wasted."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
