"""Reads an unremarkable command line from a command's signature, without Typer.

Typer validates through Pydantic, which takes half as long to load as DuckDB does: too long for a
command that is run once for each line. Anything in the least unusual is left to Typer, and so are
all help and all errors.
"""

import os
import re
from collections.abc import Callable
from inspect import Parameter, signature
from pathlib import Path
from typing import Any, get_args

from typer.models import ArgumentInfo

_CHECKS = ("callback", "min", "max", "parser", "exists", "prompt")


def _number(kind: type, pattern: str) -> Callable[[str], object]:
    return lambda text: kind(text) if re.fullmatch(pattern, text) else None


# Each gives None for a value that Typer had better judge.
_READERS: dict[Any, Callable[[str], object]] = {
    str: str,
    Path: lambda text: Path(text) if os.access(text, os.R_OK) else None,
    int: _number(int, "[0-9]{1,9}"),
    float: _number(float, r"[0-9]{1,9}(\.[0-9]{1,9})?"),
}


def plain_arguments(command: Callable[..., None], words: list[str]) -> dict[str, object] | None:
    """The command's arguments, if `words` are only operands and options with one value each."""
    parameters = signature(command).parameters.values()
    values: dict[str, object] = {each.name: each.default for each in parameters}
    options: dict[str, Parameter] = {}
    given: dict[Parameter, str] = {}
    operands: list[str] = []
    takes_operands = None
    for parameter in parameters:
        kind, info = get_args(parameter.annotation)
        if parameter.default is Parameter.empty or any(getattr(info, n, None) for n in _CHECKS):
            return None
        if isinstance(info, ArgumentInfo):
            if takes_operands or kind != list[str] | None:
                return None
            takes_operands = parameter.name
            continue
        # Within `Annotated`, Typer keeps an option's first name as its default.
        options |= dict.fromkeys([info.default, *(info.param_decls or ())], parameter)
        if info.envvar and (value := os.environ.get(info.envvar)):
            given[parameter] = value

    remaining = iter(words)
    for word in remaining:
        if word == "-" or not word.startswith("-"):
            operands.append(word)
        elif word in options and (value := next(remaining, None)) is not None:
            given[options[word]] = value
        else:
            return None

    for parameter, text in given.items():
        kind, _ = get_args(parameter.annotation)
        read = next((r for base, r in _READERS.items() if kind in (base, base | None)), None)
        if read is None or (found := read(text)) is None:
            return None
        values[parameter.name] = found
    if operands and not takes_operands:
        return None
    return values | {takes_operands: operands} if operands and takes_operands else values
