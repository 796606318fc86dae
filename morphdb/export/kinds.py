"""The one way in: checks an export's options and hands it to the module of its kind."""

import os
from collections.abc import Sequence
from pathlib import Path

from morphdb.errors import UsageError
from morphdb.export import analyzer, hunspell, lift, morfessor, parquet, stems, tokenizer
from morphdb.export.selection import Selection
from morphdb.segmenting.engine import Engine

KINDS = ("morfessor", "stems", "hunspell", "parquet", "analyzer", "tokenizer", "lift")
_LARGEST = 10**15


def export(
    engine: Engine,
    kind: str,
    path: str | os.PathLike[str],
    *,
    method: str | None = None,
    format: str | None = None,
    min_frequency: int | None = None,
    terms: str | None = None,
    vocab_size: int | None = None,
) -> str:
    """Write one export, and return a sentence that says what was written."""
    _check_choice("kind", kind, KINDS)
    _check_use("--format", format, kind, "analyzer", "stems")
    _check_use("--terms", terms, kind, "analyzer", "stems")
    _check_use("--vocab-size", vocab_size, kind, "tokenizer")
    _check_count("--min-frequency", min_frequency)
    _check_count("--vocab-size", vocab_size)
    if format is not None:
        _check_choice("format", format, stems.FORMATS)
    if terms is not None:
        _check_choice("terms", terms, stems.TERMS)
    output = Path(path)
    if kind == "parquet":
        if min_frequency is not None:
            raise UsageError("--min-frequency is not for parquet, which writes whole tables.")
        return parquet.write(engine, method and engine.method(method), output)
    floor = min_frequency or (2 if kind == "hunspell" else 1)
    selection = Selection(engine, engine.method(method), floor)
    if kind == "stems":
        return stems.write(selection, output, format or stems.FORMATS[0], terms or "stems")
    if kind == "analyzer":
        return analyzer.write(selection, output, format or stems.FORMATS[0], terms or "keys")
    if kind == "hunspell":
        return hunspell.write(selection, output)
    if kind == "tokenizer":
        return tokenizer.write(selection, output, vocab_size or tokenizer.DEFAULT_SIZE)
    if kind == "lift":
        return lift.write(selection, output)
    return morfessor.write(selection, output)


def _check_choice(what: str, given: str, choices: Sequence[str]) -> None:
    if given not in choices:
        raise UsageError(f"Unknown {what} {given!r}. Choose from {', '.join(choices)}.")


def _check_use(option: str, given: object, kind: str, *kinds: str) -> None:
    if given is not None and kind not in kinds:
        raise UsageError(f"{option} is for {' and '.join(kinds)} only, not for {kind}.")


def _check_count(option: str, given: object) -> None:
    if given is not None and (type(given) is not int or not 1 <= given <= _LARGEST):
        raise UsageError(f"{option} must be a whole number from 1 to {_LARGEST:,}, not {given!r}.")
