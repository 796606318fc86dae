"""The `morphdb` command. Each subcommand is the function `command` of a module here."""

import errno
import gc
import io
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from importlib import import_module
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from morphdb import shell
from morphdb.commands.shortcut import plain_arguments
from morphdb.commands.terminal import say, warn
from morphdb.errors import LexiconError, MorphdbError, UsageError
from morphdb.store.answers import waiting_answers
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
    "review",
    "count",
    "settings",
)
_TAKE_SOURCES = ("build", "count", "segment")
_LEARN_ANSWERS = ("build", "review", "teach")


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
        application.command(name)(_explained(name, import_module(f"{__name__}.{name}").command))
    return application


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # The same bytes on every system, whatever its code page and line ends.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    _stop_gently()
    _tune_process()
    arguments = sys.argv[1:]
    # Windows shells leave *.txt to the program, but the % and $ of a query must stay as they are.
    expand = bool(arguments) and arguments[0] in _TAKE_SOURCES
    try:
        if not _took_shortcut(arguments):
            _application(arguments)(prog_name="morphdb", windows_expand_args=expand)
    finally:
        gc.freeze()


def _tune_process() -> None:
    # Imports and look-up tables make many objects and few cycles: looking for those is wasted.
    gc.set_threshold(200_000)
    # No matrix here is large, and NumPy's idle threads would spin on the cores that do the work.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Once it has freed a block this large, glibc reuses memory for arrays instead of mapping each.
    bytes(30_000_000)


def _took_shortcut(arguments: list[str]) -> bool:
    # On Windows, Typer also expands wildcards and variables.
    needs_expanding = shell.on_windows() and any(set(word) & set("*?[~%$") for word in arguments)
    if arguments[:1] != ["segment"] or needs_expanding:
        return False
    command = import_module(f"{__name__}.segment").command
    given = plain_arguments(command, arguments[1:])
    if given is not None:
        _explained("segment", command)(**given)
    return given is not None


def _stop_gently() -> None:
    """Let each of this system's requests to stop act as Ctrl-C, so that drafts are cleared away."""
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        number = getattr(signal, name, None)
        # `nohup` has its signal ignored.
        if number is not None and signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, signal.default_int_handler)


def _explained(name: str, command: Callable[..., None]) -> Callable[..., None]:
    """The command, with a message and an exit status in place of a traceback."""

    @wraps(command)
    def run(**arguments: object) -> None:
        try:
            if isinstance(db := arguments.get("db"), Path) and name not in _LEARN_ANSWERS:
                _warn_of_waiting_answers(db)
            command(**arguments)
            sys.stdout.flush()
        except MorphdbError as error:
            _fail(str(error), 2 if isinstance(error, UsageError) else 1)
        except OSError as error:
            _discard_output()
            if not _is_closed_pipe(error):
                place = error.filename or "Cannot write the output"
                _fail(f"{place}: {error.strerror or error}.", 1)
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


def _warn_of_waiting_answers(db: Path) -> None:
    # `review` itself reports an answer that cannot be read.
    with suppress(LexiconError, OSError):
        if count := len(waiting_answers(db).answers):
            warn(
                f"The lexicon has yet to learn {count:,} answer{'s' * (count != 1)} given in "
                f"review. Run `{shell.command_line('review', db=db)}` to learn from them."
            )


def _is_closed_pipe(error: OSError) -> bool:
    """Whether the reader has left, as `head` does. Windows calls that an invalid argument."""
    if isinstance(error, BrokenPipeError):
        return True
    return shell.on_windows() and error.errno == errno.EINVAL and error.filename is None


def _fail(message: str, status: int) -> NoReturn:
    say(f"error: {message}")
    sys.exit(status)


def _discard_output() -> None:
    """Keep Python from flushing a broken standard output again at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
