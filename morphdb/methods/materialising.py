"""Makes methods' tables in a draft lexicon, then the analyses that all methods share."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial

from morphdb.methods import Method
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.pipeline import runner, scheduling, templates
from morphdb.pipeline.planning import plan, stored_tables
from morphdb.pipeline.scheduling import Task
from morphdb.settings import Settings
from morphdb.store import definitions
from morphdb.store.database import Connection, create_table, literal
from morphdb.store.tables import Tables

RANKINGS = f"{runner.WORK}.rankings"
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
_WORDS_PER_BATCH = 30_000
_MOST_WORKERS = 3
# Fewer tasks than this do not repay opening a connection for each worker.
_FEW_TASKS = 10
# Beyond this, memory counts: one query runs at a time, as it fills the cores by itself, and Python
# holds no whole table.
_MANY_WORDS = 400_000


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
        runner.make_room(connection)
        create_table(connection, RANKINGS, _RANKING_COLUMNS)

    def loaded(self, name: str, relation: str) -> None:
        """Let templates read a table that Python filled."""
        self._given[name] = relation
        definitions.record(self._connection, [(relation, None, True, None)])

    def resume(self) -> None:
        """Carry on from a finished lexicon: templates read the tables that it has."""
        query = f"select name from {definitions.TABLE} where stored"
        for (relation,) in self._connection.execute(query).fetchall():
            schema, table = relation.split(".")
            self._given[table.replace("_", ".", 1) if schema == "internal" else relation] = relation
        self._given["corpus.words"] = "main.words"
        self._given["chain.analyses"] = "(from main.analyses where method = 'chain')"
        self._connection.execute(f"truncate {RANKINGS}")

    def add_method(self, method: Method) -> None:
        """After `resume`, make one more method's tables, and append its rows to the shared ones."""
        self._run(_tables_of(method), [method])
        given = {"lexicon.rankings": RANKINGS, "corpus.words": "main.words"}
        for name in ("lexicon.analyses", "lexicon.morphemes"):
            stage = plan([name], self._settings, given)[-1]
            order = ", ".join(stage.template.key)
            self._connection.execute(
                f"insert into {stage.relation} by name from (\n{stage.sql}\n) order by {order}"
            )
            given[name] = f"(from {stage.relation} where method = {literal(method.name)})"

    def make(self, names: Sequence[str]) -> None:
        self._run(names, ())

    def make_methods(self, methods: Sequence[Method]) -> list[str]:
        """Make the methods' tables, rank every word with each, and return their notes."""
        for each in methods:
            self._given |= each.segmenter.prepare(self._connection)
        names = [name for method in methods for name in _tables_of(method)]
        # Lexemes need only the words, so they fill a core that is idle meanwhile.
        self._run([*names, "lexicon.lexemes"], methods)
        return [
            note for each in methods for note in self._segmenter(each, self._connection).notes()
        ]

    def make_analyses(self) -> None:
        self.make(stored_tables("lexicon"))

    def _run(self, names: Sequence[str], ranked: Sequence[Method]) -> None:
        stages = {stage.relation: stage for stage in plan(names, self._settings, self._given)}
        batch = runner.Batch(self._connection, list(stages.values()), set(map(_relation, names)))
        tasks = [
            Task(name, stage.label, stage.inputs, partial(batch.create, stage=stage))
            for name, stage in stages.items()
        ]
        for method in ranked:
            needs = frozenset(map(_relation, _tables_of(method)))
            label = f"{method.name}: ranking each word's candidates"
            after = max((at for at, task in enumerate(tasks, 1) if task.name in needs), default=0)
            tasks.insert(after, Task(method.name, label, needs, partial(self._rank, method)))
        for task in scheduling.run(self._connection, tasks, self._workers(tasks), self._progress):
            if task.name in stages:
                batch.ended(stages[task.name])
        made = stages.values()
        self._given |= {stage.template.name: stage.relation for stage in made if stage.stored}
        definitions.record(
            self._connection, [(s.relation, s.template.about, s.stored, s.sql) for s in made]
        )

    def _workers(self, tasks: Sequence[Task]) -> int:
        if len(tasks) < _FEW_TASKS or _is_large(self._connection):
            return 1
        [(threads,)] = self._connection.execute("select current_setting('threads')").fetchall()
        return min(int(threads), _MOST_WORKERS)

    def _segmenter(self, method: Method, connection: Connection) -> BaseSegmenter:
        tables = Tables(connection, frugal=_is_large(connection))
        return method.segmenter(tables, self._settings[method.schema])

    def _rank(self, method: Method, connection: Connection) -> None:
        if _ranks_in_sql(method):
            connection.execute(
                f"insert into {RANKINGS} select ?, word, morphs, roles, underlying, score "
                f"from {runner.WORK}.{_relation(f'{method.schema}.analyses')}",
                [method.name],
            )
            return
        segmenter = self._segmenter(method, connection)
        for words in _vocabulary(connection):
            with _collector_paused():
                lines = [
                    f"{' '.join(best.morphs)}\t{' '.join(best.roles)}\t"
                    f"{' '.join(best.underlying)}\t{best.score}"
                    for best in segmenter.analyse_vocabulary(words)
                ]
            connection.execute(_LOAD_RANKINGS, [method.name, "\n".join(lines)])


def _tables_of(method: Method) -> list[str]:
    """Its stored tables, and its analyses if SQL makes them."""
    folders = (method.schema, *method.segmenter.extra_folders)
    analyses = [f"{method.schema}.analyses"] if _ranks_in_sql(method) else []
    return [*(name for folder in folders for name in stored_tables(folder)), *analyses]


def _ranks_in_sql(method: Method) -> bool:
    return templates.exists(f"{method.schema}.analyses")


def _is_large(connection: Connection) -> bool:
    [(words,)] = connection.execute("select count(*) from main.words").fetchall()
    return bool(words > _MANY_WORDS)


def _relation(name: str) -> str:
    return templates.template(name).relation()


def _vocabulary(connection: Connection) -> Iterator[list[str]]:
    last = ""
    query = "select word from main.words where word > ? order by word limit ?"
    while rows := connection.execute(query, [last, _WORDS_PER_BATCH]).fetchall():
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
