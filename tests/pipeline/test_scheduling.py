import threading

import pytest

from morphdb.pipeline import scheduling
from morphdb.pipeline.scheduling import Task
from morphdb.store.database import connect


def task(name, work, *needs):
    return Task(name, name, frozenset(needs), work)


def run(*tasks):
    with connect() as connection:
        return [each.name for each in scheduling.run(connection, tasks, 2, lambda _: None)]


def test_independent_tasks_run_at_once_and_others_wait_for_their_needs():
    both = threading.Barrier(2, timeout=60)

    def make(name):
        return lambda cursor: (both.wait(), cursor.execute(f"create table {name} as select 1 as n"))

    sums = []
    ended = run(
        task("a", make("a")),
        task(
            "sum",
            lambda cursor: sums.extend(cursor.sql("select a.n + b.n from a, b").fetchall()),
            "a",
            "b",
        ),
        task("b", make("b"), "made elsewhere"),
    )
    assert (ended[-1], sums) == ("sum", [(2,)])


def test_a_failure_stops_the_other_tasks_and_is_the_one_reported():
    started = []
    with pytest.raises(ZeroDivisionError):
        run(
            task(
                "endless",
                lambda cursor: cursor.execute(
                    "select sum(range) from range(1e15::bigint)"
                ).fetchall(),
            ),
            task("failing", lambda _: 1 / 0),
            task("later", started.append, "failing"),
        )
    assert not started
