"""Other processes that format blocks of text, so that a long input uses several cores."""

import json
import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Self

from morphdb.segmenting.engine import Engine
from morphdb.segmenting.formats import make_formatter
from morphdb.segmenting.sharing import Answer

# Each holds its own copy of the lexicon's tables, and of the words that it has met.
_MOST_HELPERS = 3
# Enough blocks that a helper does not run dry while this process works on one of its own.
_BACKLOG = 3
# With room in the pipes, a helper need not wait for this process's threads to get their turn.
_PIPE_BYTES = 1 << 20
_START = f"""
import gc, sys
gc.set_threshold(200_000)
sys.path.append(sys.argv[1])
from {__name__} import serve
serve(*sys.argv[2:])
"""


class Job(NamedTuple):
    """What a helper needs to make the same formatter as its caller."""

    method: str | None
    nbest: int
    granularity: float | None
    format: str
    separator: str


class Helpers:
    """Started on first use. If one fails, the caller does its work, and meets any error itself."""

    def __init__(self, engine: Engine, job: Job, count: int | None = None) -> None:
        home = Path(__file__).resolve().parents[2]
        self._arguments = [str(home), str(engine.file.path), _identity(engine), json.dumps(job)]
        self._unstarted = min(_cores() - 1, _MOST_HELPERS) if count is None else count
        self._helpers: list[_Helper] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for helper in self._helpers:
            helper.close()

    def submit(self, block: bytes) -> Answer | None:
        """The output to come, or None if the helpers are too far behind."""
        if self._unstarted and all(helper.backlog() for helper in self._helpers):
            self._unstarted -= 1
            with suppress(OSError):
                self._helpers.append(_Helper(self._arguments))
        idlest = min(self._helpers, key=_Helper.backlog, default=None)
        return idlest.submit(block) if idlest and idlest.backlog() < _BACKLOG else None


class _Helper:
    def __init__(self, arguments: list[str]) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _START, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            pipesize=_PIPE_BYTES,
        )
        self._sender, self._receiver = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self._queue: list[Answer] = []

    def backlog(self) -> int:
        self._queue = [answer for answer in self._queue if not answer.done()]
        return len(self._queue)

    def submit(self, block: bytes) -> Answer:
        self._sender.submit(self._send, pickle.dumps(block))
        self._queue.append(self._receiver.submit(self._receive))
        return self._queue[-1]

    def close(self) -> None:
        self._process.kill()
        self._sender.shutdown()
        self._receiver.shutdown()
        with suppress(OSError):
            self._process.communicate()

    def _send(self, message: bytes) -> None:
        assert self._process.stdin
        self._process.stdin.write(message)
        self._process.stdin.flush()

    def _receive(self) -> bytes | None:
        assert self._process.stdout
        with suppress(EOFError, pickle.UnpicklingError):
            answer: bytes = pickle.load(self._process.stdout)
            return answer
        # So that nothing after a broken answer is taken for the next one.
        self._process.kill()
        self._process.stdout.read()
        return None


def serve(db: str, identity: str, job: str) -> None:
    """A helper's life: it answers until its input is closed."""
    method, nbest, granularity, format, separator = Job(*json.loads(job))
    with Engine(db) as engine:
        if _identity(engine) != identity:
            return
        analyser = engine.analyser(method, nbest, granularity)
        formatter = make_formatter(format, analyser, separator, lambda _: None)
        with suppress(EOFError):
            while True:
                pickle.dump(formatter.format(pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
                sys.stdout.buffer.flush()


def _identity(engine: Engine) -> str:
    """Tells the open file from one that a rebuild has put in its place."""
    state = os.fstat(engine.file.file.fileno())
    return f"{state.st_dev} {state.st_ino}"


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
