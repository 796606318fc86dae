"""Writes the commands that morphdb suggests so that they can be pasted into the user's shell."""

import os
import re
import shlex
import sys
from typing import Literal, TypeAlias

Shell: TypeAlias = Literal["posix", "powershell", "cmd"]

DEFAULT_DB = "lexicon.duckdb"

# PowerShell takes typographic quotation marks for the plain ones.
_SINGLE_QUOTES = "'\u2018\u2019\u201a\u201b"
_BARE_ON_WINDOWS = re.compile(r"[\w./\\:-]+", re.ASCII)
_ACTIVE_IN_DOUBLE_QUOTES = re.compile('["\u201c\u201d\u201e$`%]')


def command_line(
    *arguments: str | os.PathLike[str], db: str | os.PathLike[str] | None = None
) -> str:
    """`morphdb` with these arguments, and with `--db` unless it would find `db` without.

    Pass a file as a `Path`, so that a name such as `-x` is not read as an option.
    """
    words = [each if isinstance(each, str) else _as_operand(each) for each in arguments]
    if db is not None and os.fspath(db) != (os.environ.get("MORPHDB_DB") or DEFAULT_DB):
        words += ["--db", os.fspath(db)]
    return " ".join(["morphdb", *map(quote, words)])


def quote(argument: str | os.PathLike[str], shell: Shell | None = None) -> str:
    """One argument, as the shell needs it typed."""
    text = os.fspath(argument)
    shell = shell or users_shell()
    if shell == "posix":
        # Easier to read than what shlex makes of a query's own quotation marks.
        if "'" in text and not set(text) & set('$`\\"!'):
            return f'"{text}"'
        return shlex.quote(text)
    if _BARE_ON_WINDOWS.fullmatch(text):
        return text
    # Plain double quotes mean the same in both Windows shells, so a wrong guess does no harm.
    if shell == "powershell" and _ACTIVE_IN_DOUBLE_QUOTES.search(text):
        return "'" + re.sub(f"[{_SINGLE_QUOTES}]", r"\g<0>\g<0>", text) + "'"
    # cmd expands %NAME% even between quotes, and takes a caret for an escape only outside them.
    return "^%".join(map(_double_quoted, text.split("%")))


def users_shell() -> Shell:
    """Told from the variables that each shell sets for the programs that it starts."""
    if not on_windows() or "MSYSTEM" in os.environ:
        return "posix"
    # Windows itself lists two folders of modules; PowerShell adds the user's own.
    return "powershell" if os.environ.get("PSMODULEPATH", "").count(";") >= 2 else "cmd"


def end_of_input() -> str:
    """The keys that end what is typed at a terminal."""
    return "Ctrl-Z, Enter" if on_windows() else "Ctrl-D"


def on_windows() -> bool:
    return sys.platform == "win32"


def _as_operand(path: os.PathLike[str]) -> str:
    name = os.fspath(path)
    return f"./{name}" if name.startswith("-") else name


def _double_quoted(text: str) -> str:
    # A program's start-up code halves the backslashes that stand before a quotation mark.
    return '"' + re.sub(r'(\\+)(?="|\Z)', r"\1\1", text).replace('"', '""') + '"'
