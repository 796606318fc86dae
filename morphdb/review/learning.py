"""Relearns in the background, so that no answer waits for the model."""

import threading
from collections.abc import Callable
from pathlib import Path

from morphdb.errors import MorphdbError
from morphdb.library.teaching import teach_words
from morphdb.store.answers import waiting_answers

# Lets a quick undo, or a second answer, join the same round.
_PAUSE_SECONDS = 1.0
# Each failure in a row adds this to the wait, since a round copies the whole lexicon.
_RETRY_SECONDS = 3.0
_MOST_SECONDS = 60.0


def learn_answers(db: Path) -> None:
    """Teach the lexicon the answers that wait beside it."""
    if waiting_answers(db).answers:
        teach_words(db, {})


class Background:
    """Runs a job in a thread whenever woken, and again after a failure."""

    def __init__(self, job: Callable[[], None], notify: Callable[[str], None]) -> None:
        self.problem: str | None = None
        self._job = job
        self._notify = notify
        self._working = False
        self._failures = 0
        self._wanted = threading.Event()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="learning", daemon=True)

    @property
    def is_busy(self) -> bool:
        return self._wanted.is_set() or self._working

    def start(self) -> None:
        self._thread.start()

    def wake(self) -> None:
        self._wanted.set()

    def stop(self) -> None:
        """Returns when the round under way has ended."""
        self._stopping.set()
        self._wanted.set()
        # Windows lets no Ctrl-C through a wait without a limit.
        while self._thread.is_alive():
            self._thread.join(0.2)

    def _run(self) -> None:
        while self._wanted.wait() and not self._stopping.wait(self._pause()):
            self._working = True
            self._wanted.clear()
            try:
                self._job()
                self.problem, self._failures = None, 0
            except Exception as error:
                problem = str(error) if isinstance(error, MorphdbError) else repr(error)
                if problem != self.problem:
                    self._notify(f"The answers are saved, but not learnt yet. {problem}")
                self.problem, self._failures = problem, self._failures + 1
                self._wanted.set()
            self._working = False

    def _pause(self) -> float:
        return min(_PAUSE_SECONDS + self._failures * _RETRY_SECONDS, _MOST_SECONDS)
