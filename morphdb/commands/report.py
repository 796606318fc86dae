from pathlib import Path
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.terminal import say
from morphdb.export.files import write_lines
from morphdb.report.page import render
from morphdb.segmenting.engine import Engine


def command(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE.html", help="The page to write.")
    ],
    db: options.Db = options.DEFAULT_DB,
    method: options.Method = None,
) -> None:
    """Write one offline page for browsing the lexicon.

    \b
    Examples:
      morphdb report --output lexicon.html
      morphdb report --method sharma --output sharma.html
    """
    with Engine(db) as engine:
        write_lines(engine, {output: [render(engine, engine.method(method))]})
    say(f"Wrote {output}. Open it in a browser.")
