"""Runs a command as a whole process, and measures its time and peak memory."""

import os
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

# A child's peak memory is never counted below its parent's, so a small process starts it.
_LAUNCH = """
import os, sys, time
no_output = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
started = time.perf_counter()
child = os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=no_output)
_, status, usage = os.wait4(child, 0)
print(time.perf_counter() - started, usage.ru_maxrss, usage.ru_utime + usage.ru_stime)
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


def run(*command: object, stdin: Path | None = None) -> Run:
    launcher = [sys.executable, "-S", "-c", _LAUNCH, *map(str, command)]
    with Path(stdin or os.devnull).open("rb") as source:
        done = subprocess.run(launcher, stdin=source, capture_output=True)
    if done.returncode:
        raise SystemExit(f"{command} failed:\n{done.stderr.decode(errors='replace')[-1000:]}")
    seconds, peak, cpu_seconds = map(float, done.stdout.split())
    # Linux counts kibibytes, macOS bytes.
    return Run(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e6, cpu_seconds)


def median_runs(times: int, *commands: Sequence[object], stdin: Path | None = None) -> list[Run]:
    """Each command's median run. They take turns, so that a slow spell is shared."""
    return medians([[run(*command, stdin=stdin) for command in commands] for _ in range(times)])


def medians(rounds: Sequence[Sequence[Run]]) -> list[Run]:
    by_command = zip(*rounds, strict=True)
    return [sorted(runs, key=lambda each: each.seconds)[len(rounds) // 2] for runs in by_command]


def print_row(*cells: object) -> None:
    """A line of a Markdown table."""
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*cells: object) -> None:
    print_row(*cells)
    print_row("---", *["--:"] * (len(cells) - 1))
