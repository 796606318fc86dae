"""Runs a build's tasks, some at once: many queries, and all Python, use only one core."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from morphdb.pipeline import runner
from morphdb.store.database import Connection, hide_progress, identifier

# A timeout lets Ctrl-C in on Windows, where a wait without one cannot be interrupted.
_PATIENCE_SECONDS = 0.2


@dataclass(frozen=True)
class Task:
    """It starts when the tasks that it `needs` have ended. Other names there are ignored."""

    name: str
    label: str
    needs: frozenset[str]
    work: Callable[[Connection], None]


def run(
    connection: Connection, tasks: Sequence[Task], workers: int, started: Callable[[str], None]
) -> Iterator[Task]:
    """Yield each task as it ends. The tasks come needs first, and the earliest ready one starts."""
    if workers == 1:
        for task in tasks:
            started(task.label)
            task.work(connection)
            yield task
        return
    waiting = list(tasks)
    unfinished = {task.name for task in tasks}
    running: dict[Future[None], tuple[Task, Connection]] = {}
    with _cursors(connection, workers) as idle, ThreadPoolExecutor(workers) as pool:
        try:
            while unfinished:
                for task in [each for each in waiting if not each.needs & unfinished][: len(idle)]:
                    started(task.label)
                    waiting.remove(task)
                    cursor = idle.pop()
                    running[pool.submit(task.work, cursor)] = task, cursor
                for ended in wait(running, _PATIENCE_SECONDS, FIRST_COMPLETED).done:
                    task, cursor = running.pop(ended)
                    ended.result()
                    unfinished.remove(task.name)
                    idle.append(cursor)
                    yield task
        finally:
            # A task may be between two queries, and so miss one interruption.
            while wait(running, 0.01).not_done:
                for _, cursor in running.values():
                    cursor.interrupt()


@contextmanager
def _cursors(connection: Connection, number: int) -> Iterator[list[Connection]]:
    [(database,)] = connection.execute("select current_database()").fetchall()
    with ExitStack() as stack:
        cursors = [stack.enter_context(connection.cursor()) for _ in range(number)]
        for cursor in cursors:
            hide_progress(cursor)
            cursor.execute(f"use {identifier(database)}")
            runner.define_macros(cursor)
        yield cursors
