"""Runs a command as a whole process, and measures its time and peak memory."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

# A child's peak memory is never counted below its parent's, so a small process starts it.
_LAUNCH = """
import os, sys, time
started = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
seconds = time.perf_counter() - started
with open(sys.argv[1], "w") as figures:
    print(seconds, usage.ru_maxrss, usage.ru_utime + usage.ru_stime, file=figures)
sys.exit(status != 0)
"""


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
        tempfile.NamedTemporaryFile("r") as figures,
    ):
        launcher = [sys.executable, "-S", "-c", _LAUNCH, figures.name, *map(str, command)]
        done = subprocess.run(launcher, stdin=source, stdout=sink, stderr=subprocess.PIPE)
        if done.returncode:
            raise SystemExit(f"{command} failed:\n{done.stderr.decode(errors='replace')[-1000:]}")
        seconds, peak, cpu_seconds = map(float, figures.read().split())
    # Linux counts kibibytes, macOS bytes.
    return Run(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e6, cpu_seconds)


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
