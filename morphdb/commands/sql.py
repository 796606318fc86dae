import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import Annotated

import duckdb
import typer

from morphdb.commands import options
from morphdb.commands.results import check_format, print_rows
from morphdb.commands.terminal import say, warn
from morphdb.corpus.reading import ReadOptions, read_documents, read_text
from morphdb.database import Row
from morphdb.errors import QueryError, UsageError
from morphdb.store.querying import Sandbox
from morphdb.store.reading import open_lexicon

_ROWS_PER_FETCH = 10_000


def command(
    query: Annotated[
        str | None,
        typer.Argument(metavar="[QUERY]", help="Default: standard input, or a prompt."),
    ] = None,
    db: options.Db = options.DEFAULT_DB,
    format: Annotated[
        str, typer.Option("--format", metavar="FORMAT", help="table, csv, tsv or json.")
    ] = "table",
    file: Annotated[
        Path | None, typer.Option("--file", metavar="FILE", help="Read the query from a file.")
    ] = None,
    allow_files: Annotated[
        bool, typer.Option("--allow-files", help="Let the query read other files.")
    ] = False,
    encoding: options.Encoding = None,
) -> None:
    """Ask the lexicon a question in SQL, read-only.

    \b
    Examples:
      morphdb sql "from morphemes where role = 'suffix' order by words desc limit 20"
      morphdb sql --file question.sql --format csv > answer.csv
    """
    check_format(format)
    if file is not None and query is not None:
        raise UsageError("Give a query or --file, not both.")
    with open_lexicon(db) as lexicon:
        sandbox = Sandbox(lexicon, allow_files)
        if file is not None:
            query = read_text(file, encoding, warn)
        elif query is None and sys.stdin.isatty():
            _prompt(sandbox, format)
            return
        elif query is None or query == "-":
            documents = read_documents(["-"], ReadOptions(encoding, "text"), warn)
            query = b"".join(block for each in documents for block in each.blocks).decode()
        _answer(sandbox, query.removeprefix("\ufeff"), format)


def _answer(sandbox: Sandbox, query: str, format: str) -> None:
    relation = sandbox.run(query)
    if relation is None:
        return
    try:
        # Fetched before the header is printed, so a query that fails at once prints nothing.
        first = relation.fetchmany(_ROWS_PER_FETCH)
        print_rows(relation.columns, chain(first, _rest(relation)), format)
    except duckdb.Error as error:
        raise sandbox.explain(error) from error


def _rest(relation: duckdb.DuckDBPyRelation) -> Iterator[Row]:
    while rows := relation.fetchmany(_ROWS_PER_FETCH):
        yield from rows


def _prompt(sandbox: Sandbox, format: str) -> None:
    with suppress(ImportError):
        import readline  # noqa: F401  (importing it gives `input` editing and history)
    say("End each query with a semicolon. Ctrl-D or `exit` leaves.")
    for query in _typed_queries():
        try:
            _answer(sandbox, query, format)
        except QueryError as error:
            say(f"error: {error}")
        except (KeyboardInterrupt, RuntimeError):
            say("Interrupted.")


def _typed_queries() -> Iterator[str]:
    lines: list[str] = []
    while True:
        try:
            line = input("     ... " if lines else "morphdb> ")
        except KeyboardInterrupt:
            line, lines = "", []
            print()
        except EOFError:
            print()
            return
        if not lines and line.strip(" ;.\\").lower() in ("exit", "quit", "q"):
            return
        if line.strip():
            lines.append(line)
        if line.rstrip().endswith(";"):
            yield "\n".join(lines)
            lines = []
