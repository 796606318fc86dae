import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.redirecting import Output, printing_to
from morphdb.commands.results import check_format, print_rows
from morphdb.commands.terminal import say, warn
from morphdb.errors import QueryError, UsageError
from morphdb.segmenting.engine import Engine
from morphdb.shell import end_of_input
from morphdb.sources.small_files import read_text
from morphdb.store.literals import files_named, spelling_hint
from morphdb.store.querying import Sandbox

_STANDARD_INPUT = 0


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
    output: Output = None,
) -> None:
    """Ask the lexicon a question in SQL, read-only.

    \b
    Examples:
      morphdb sql "from morphemes where role = 'suffix' order by words desc limit 20"
      morphdb sql --file question.sql --format csv --output answer.csv
      morphdb sql "from analyses where word = stored_form('Walkers')"
    """
    check_format(format)
    if file is not None and query is not None:
        raise UsageError("Give a query or --file, not both.")
    with Engine(db) as engine:
        sandbox = Sandbox(engine.file, allow_files, engine.rules)
        if query is None and file is None and sys.stdin.isatty():
            if output is not None:
                raise UsageError("--output needs a query: give one, or --file.")
            _prompt(engine, sandbox, format)
            return
        if query is None or query == "-":
            query = read_text(file or "-", encoding, warn)
        inputs: list[Path | int] = [file or _STANDARD_INPUT]
        if output is not None and output.exists():
            inputs += [*_corpus(engine, output), *(files_named(query) if allow_files else ())]
        with printing_to(output, inputs):
            _answer(engine, sandbox, query, format)


def _corpus(engine: Engine, output: Path) -> list[Path]:
    """The files of the corpus that `output` might be."""
    query = "select distinct source from main.documents where ends_with(source, ?)"
    name = output.resolve().name.encode(errors="replace").decode()
    named = [source for (source,) in engine.tables.query(query, name)]
    return list(map(Path, [*engine.file.metadata.sources, *named]))


def _answer(engine: Engine, sandbox: Sandbox, query: str, format: str) -> None:
    columns, rows = sandbox.rows(query)
    head = list(islice(rows, 2))
    print_rows(columns, chain(head, rows), format)
    # A count of 0 is as empty a result as no rows.
    found_nothing = len(head) < 2 and not any(chain(*head))
    if hint := spelling_hint(query, engine.rules, engine.tables, found_nothing):
        warn(hint)


def _prompt(engine: Engine, sandbox: Sandbox, format: str) -> None:
    with suppress(ImportError):
        import readline  # noqa: F401  (importing it gives `input` editing and history)
    say(f"End each query with a semicolon. `exit` or {end_of_input()} leaves.")
    for query in _typed_queries():
        try:
            _answer(engine, sandbox, query, format)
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
