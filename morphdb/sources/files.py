"""Which files the sources name: folders walked in a fixed order, hidden files left out."""

import os
import stat
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, cast

from morphdb.errors import InputError, UsageError
from morphdb.sources.expansion import Allowance
from morphdb.sources.notes import Notes

STDIN = "-"
WORDFREQ = "wordfreq:"

# What Windows, macOS, Word, Python and Spark leave in folders without a leading dot.
_LITTER = {"thumbs.db", "desktop.ini", "__macosx", "__pycache__", "_success", "_temporary"}


class Inside(NamedTuple):
    """Where a file comes from that is part of another."""

    chunks: Iterator[bytes]
    allowance: Allowance
    depth: int
    via: str
    """For the summary, as in `a Word document`; empty for an archive."""


class InputFile(NamedTuple):
    name: str
    """The path as it was typed, continued down the folder, fit to store and to print."""
    path: str | None
    """None for standard input."""
    relative: str | None = None
    """The path below the folder that was named. None for a file that was named itself."""
    inside: Inside | None = None
    """If it is part of another file, `path` is that of the outermost."""


def is_hidden(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in _LITTER


def source_names(sources: object) -> list[str]:
    """The sources that a caller of the library gave: one path, or any number."""
    is_several = isinstance(sources, Iterable) and not isinstance(sources, str | bytes)
    given = list(cast(Iterable[object], sources)) if is_several else [sources]
    for source in given:
        if not isinstance(source, str | os.PathLike):
            raise UsageError(
                f"A source is the name of a file or folder, not a {type(source).__name__}. "
                "Pass strings of text to build as texts=, and a dict as counts=."
            )
    return [os.fspath(cast(str, source)) for source in given]


def files_of(source: str | Path, notes: Notes) -> list[InputFile]:
    """The file that a source is, or the files in the folder that it is."""
    if source == STDIN:
        return [InputFile(STDIN, None)]
    path = os.fspath(source)
    try:
        mode = os.stat(path).st_mode  # noqa: PTH116 (an empty Path is ".")
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if not stat.S_ISDIR(mode):
        return [InputFile(display_name(path), path)]
    return sorted(_walk(path, notes))


def _walk(root: str, notes: Notes) -> Iterator[InputFile]:
    prefix = "" if (name := display_name(root)) == "." else name.rstrip("/") + "/"
    # Each folder comes with the real paths above it, so that a link back up is seen as a loop.
    pending: list[tuple[str, str, tuple[str, ...]]] = [(root, "", ())]
    while pending:
        folder, below, above = pending.pop()
        real = os.path.realpath(folder)
        if real in above:
            continue
        try:
            entries = list(os.scandir(folder))
        except OSError as error:
            raise unreadable(folder, error) from None
        for entry in entries:
            relative = below + entry.name
            name = prefix + printable(relative)
            if is_hidden(entry.name):
                notes.skip("hidden file", name)
            elif entry.is_symlink() and not Path(entry.path).exists():
                notes.skip("broken link", name)
            elif entry.is_dir():
                pending.append((entry.path, relative + "/", (*above, real)))
            elif entry.is_file():
                yield InputFile(name, entry.path, relative)
            else:
                notes.skip("special file", name)


def input_files(sources: Sequence[str | Path]) -> Iterator[Path]:
    """Every file that the sources name, so that an output can refuse to overwrite one."""
    for source in sources:
        if not is_wordfreq(source):
            yield from (Path(file.path) for file in files_of(source, Notes()) if file.path)


def is_wordfreq(source: str | Path) -> bool:
    return isinstance(source, str) and source.startswith(WORDFREQ)


def display_name(path: str | Path) -> str:
    return printable(Path(path).as_posix())


def printable(name: str) -> str:
    """Spell out the bytes of a file name that are not UTF-8, which no table could hold."""
    return name if name.isascii() else os.fsencode(name).decode("utf-8", "backslashreplace")


def unreadable(path: str, error: OSError | ValueError) -> InputError:
    name = printable(path)
    if isinstance(error, FileNotFoundError | NotADirectoryError | ValueError):
        if "://" in name:
            advice = "morphdb reads local files only: download it first."
        elif "\n" in name or name.count(" ") > 4:
            advice = "If this is the text itself, pass it to morphdb.build as texts=."
        elif {"*", "?"} & {*name}:
            advice = "Patterns are the shell's job: leave out the quotes, or name the folder."
        else:
            advice = "Check the path."
        return InputError(f"{name or repr(name)}: no such file or folder. {advice}")
    if isinstance(error, IsADirectoryError):
        return InputError(f"{name} is a folder. Name a file in it.")
    return InputError(f"Cannot read {name}: {(error.strerror or str(error)).lower()}.")
