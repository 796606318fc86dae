"""`--output` for the commands that print their results."""

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, redirect_stdout
from pathlib import Path
from typing import Annotated

import typer

from morphdb.store.output import Protected, writing

Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write to this file, in UTF-8."),
]


@contextmanager
def printing_to(output: Path | None, inputs: Iterable[Path | int] = ()) -> Iterator[None]:
    """Send what the block prints to a file, whole or not at all. None and `-` leave it alone.

    The shell's `>` is no substitute: PowerShell decodes a program's output and encodes it anew.
    """
    if output is None or str(output) == "-":
        yield
        return
    with (
        writing(output, Protected(inputs)) as file,
        io.TextIOWrapper(file, "utf-8", "backslashreplace", newline="\n") as text,
        redirect_stdout(text),
    ):
        yield
