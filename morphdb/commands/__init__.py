"""The `morphdb` command. Each subcommand is the function `command` of a module here."""

import gc
import io
import os
import signal
import sys
from collections.abc import Callable
from functools import wraps
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from morphdb.commands.terminal import say
from morphdb.errors import MorphdbError, UsageError
from morphdb.version import __version__

COMMANDS = (
    "build",
    "segment",
    "sql",
    "tables",
    "evaluate",
    "explain",
    "report",
    "export",
    "suggest",
    "teach",
    "count",
    "settings",
)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"morphdb {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Learn prefixes, roots and suffixes from raw text, into one DuckDB file.

    \b
    Examples:
      morphdb build corpus/
      morphdb sql "from morphemes order by words desc limit 20"
      morphdb segment text.txt
    """


def _application(arguments: list[str]) -> typer.Typer:
    application = typer.Typer(
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    application.callback()(_root)
    # Importing only the command that was asked for keeps start-up short.
    for name in [name for name in arguments[:1] if name in COMMANDS] or COMMANDS:
        application.command(name)(_explained(import_module(f"{__name__}.{name}").command))
    return application


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Ends like Ctrl-C, so that drafts are cleared away.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Imports and look-up tables make many objects and few cycles: looking for those is wasted.
    gc.set_threshold(200_000)
    try:
        _application(sys.argv[1:])(prog_name="morphdb")
    finally:
        gc.freeze()


def _explained(command: Callable[..., None]) -> Callable[..., None]:
    """The command, with a message and an exit status in place of a traceback."""

    @wraps(command)
    def run(**arguments: object) -> None:
        try:
            command(**arguments)
            sys.stdout.flush()
        except MorphdbError as error:
            _fail(str(error), 2 if isinstance(error, UsageError) else 1)
        except BrokenPipeError:
            _discard_output()
        except OSError as error:
            _discard_output()
            _fail(f"{error.filename or 'Cannot write the output'}: {error.strerror or error}.", 1)
        except MemoryError:
            _fail("Out of memory.", 1)
        except KeyboardInterrupt:
            _fail("Interrupted.", 130)
        except RuntimeError as error:
            # DuckDB reports Ctrl-C during a query so.
            if str(error) != "Query interrupted":
                raise
            _fail("Interrupted.", 130)

    return run


def _fail(message: str, status: int) -> NoReturn:
    say(f"error: {message}")
    sys.exit(status)


def _discard_output() -> None:
    """Keep Python from flushing a broken standard output again at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
