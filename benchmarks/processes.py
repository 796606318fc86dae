"""Runs a command as a whole process, and measures its time and peak memory."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    cpu_seconds: float


def installed(program: str) -> str:
    """A program of the environment that runs the benchmark."""
    return str(Path(sys.executable).with_name(program))


def run(*command: object, stdin: Path | None = None, stdout: Path | None = None) -> Run:
    with (
        Path(stdin or os.devnull).open("rb") as source,
        Path(stdout or os.devnull).open("wb") as sink,
        tempfile.TemporaryFile() as log,
    ):
        started = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdin=source, stdout=sink, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            raise SystemExit(f"{command} failed:\n{log.read().decode(errors='replace')[-1000:]}")
    # Linux counts kibibytes, macOS bytes.
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Run(seconds, megabytes, usage.ru_utime + usage.ru_stime)


def median_runs(times: int, *commands: Sequence[object], stdin: Path | None = None) -> list[Run]:
    """Each command's median run. They take turns, so that a slow spell is shared."""
    rounds = [[run(*command, stdin=stdin) for command in commands] for _ in range(times)]
    by_command = zip(*rounds, strict=True)
    return [sorted(runs, key=lambda each: each.seconds)[times // 2] for runs in by_command]


def print_row(*cells: object) -> None:
    """A line of a Markdown table."""
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*cells: object) -> None:
    print_row(*cells)
    print_row("---", *["--:"] * (len(cells) - 1))
