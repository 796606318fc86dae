from pathlib import Path
from typing import Annotated

import typer

import morphdb
from morphdb.commands import options
from morphdb.commands.terminal import say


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
    with morphdb.load(db) as lexicon:
        lexicon.report(output, method)
    say(f"Wrote {output}. Open it in a browser.")
