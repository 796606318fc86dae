"""Answers given in `review` that the lexicon has yet to learn, in a folder beside it.

Each is a file of its own, so any number of programs may add and take answers without a lock.
Whoever teaches the lexicon reads them while it holds the draft, and discards them afterwards.
"""

import json
import os
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from morphdb.errors import LexiconError, OutputError

_ATTEMPTS = 3


@dataclass(frozen=True)
class Waiting:
    """The last answer for each stored word: its morphs, or None if it is to be forgotten."""

    answers: Mapping[str, tuple[str, ...] | None]
    files: tuple[Path, ...]

    @property
    def words(self) -> dict[str, tuple[str, ...]]:
        return {word: morphs for word, morphs in self.answers.items() if morphs}

    @property
    def removed(self) -> list[str]:
        return [word for word, morphs in self.answers.items() if not morphs]

    def discard(self) -> None:
        """Call once the lexicon holds these answers. Any that came since are kept."""
        with suppress(OSError):
            # Oldest first, so that a kill never leaves an answer without the one that undid it.
            for file in self.files:
                file.unlink(missing_ok=True)
            if self.files:
                self.files[0].parent.rmdir()


def answers_folder(db: Path) -> Path:
    target = db.resolve()
    return target.with_name(f"{target.name}.answers")


def waiting_answers(db: Path) -> Waiting:
    answers: dict[str, tuple[str, ...] | None] = {}
    files = _files(answers_folder(db))
    for file in files:
        try:
            entry = json.loads(file.read_bytes())
            word, morphs = entry["word"], entry["morphs"]
            if morphs is not None and ("".join(morphs) != word or not all(morphs)):
                raise ValueError("the morphs do not join to the word")
            answers[word] = tuple(morphs) if morphs else None
        except FileNotFoundError:
            continue
        except (OSError, KeyError, TypeError, ValueError) as error:
            raise LexiconError(
                f"Cannot read {file}, an answer given in `morphdb review` ({error}). "
                "Repair or delete that file."
            ) from error
    return Waiting(answers, tuple(files))


def record_answer(db: Path, word: str, morphs: Sequence[str] | None) -> None:
    """Returns once the answer is on disk."""
    folder = answers_folder(db)
    content = json.dumps({"word": word, "morphs": morphs}, ensure_ascii=False).encode()
    for attempt in range(1, _ATTEMPTS + 1):
        try:
            _add(folder, content)
            return
        except OSError as error:
            # Whoever takes the last answer removes the folder.
            if attempt == _ATTEMPTS or not isinstance(error, FileNotFoundError):
                raise OutputError(f"Cannot write to {folder}: {error.strerror}.") from error


def _add(folder: Path, content: bytes) -> None:
    with suppress(FileExistsError):
        folder.mkdir()
        _flush_folder(folder.parent)
    # The names give the order, even if the clock is coarse or has been set back.
    latest = max((int(file.name.partition("-")[0]) for file in _files(folder)), default=0)
    draft = folder / f"{max(time.time_ns(), latest + 1):020}-{os.getpid()}.part"
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(draft.with_suffix(".json"))
    finally:
        draft.unlink(missing_ok=True)
    _flush_folder(folder)


def _files(folder: Path) -> list[Path]:
    try:
        return sorted(folder.glob("[0-9]" * 20 + "-*.json"))
    except FileNotFoundError:
        return []


def _flush_folder(folder: Path) -> None:
    # Windows cannot open a folder, and some file systems cannot flush one.
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
