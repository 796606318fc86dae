from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.results import print_rows
from morphdb.commands.terminal import visible_lines
from morphdb.engine import Engine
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
    """List the lexicon's tables, or show one's columns and the SQL that made it.

    \b
    Examples:
      morphdb tables
      morphdb tables dasgupta_ng.affixes
    """
    with Engine(db) as engine:
        if name is None:
            print_rows(["table", "rows", "meaning"], catalog.listing(engine.tables, internal))
            return
        table = catalog.describe(engine.tables, name)
    print(visible_lines(f"{table.name}: {table.about}\n"))
    if table.columns:
        print_rows(["column", "type", "meaning"], table.columns)
    else:
        print("A working table, dropped after use.")
    if table.sql:
        print(visible_lines(f"\nMade by:\n\n{table.sql}"))
