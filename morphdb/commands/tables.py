import textwrap
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.results import print_meanings
from morphdb.commands.terminal import line_width, visible, visible_lines
from morphdb.segmenting.engine import Engine
from morphdb.store import catalog


def command(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A table to describe.")
    ] = None,
    db: options.Db = options.DEFAULT_DB,
    internal: Annotated[
        bool, typer.Option("--internal", help="List the segmenters' own tables too.")
    ] = False,
) -> None:
    """List the tables, or show one's columns and its SQL.

    \b
    Examples:
      morphdb tables
      morphdb tables dasgupta_ng.affixes
    """
    with Engine(db) as engine:
        if name is None:
            print_meanings(["table", "rows", "meaning"], catalog.listing(engine.tables, internal))
            return
        table = catalog.describe(engine.tables, name)
    print(textwrap.fill(visible(f"{table.name}: {table.about}"), line_width()), end="\n\n")
    if table.columns:
        print_meanings(["column", "type", "meaning"], table.columns)
    else:
        print("A working table, dropped after use.")
    if table.sql:
        print(visible_lines(f"\nMade by:\n\n{table.sql}"))
