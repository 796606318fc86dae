"""Shows a long command's stages on standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from morphdb.commands.terminal import say


@contextmanager
def stages() -> Iterator[Callable[[str], None]]:
    """At a terminal, one line that changes; in a log, a line for each stage."""
    started = time.monotonic()
    if not sys.stderr.isatty():
        yield lambda stage: say(f"[{time.monotonic() - started:5.1f} s] {stage}")
        return

    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = SpinnerColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False)
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task("", total=None)
        yield lambda stage: progress.update(task, description=stage)
