"""Typed, documented settings. A method declares its own as a dataclass of `setting()` fields."""

import dataclasses
import difflib
import math
from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias, TypeVar

from morphdb.errors import UsageError

Value: TypeAlias = bool | int | float | str
# For each method's schema name, an instance of its Settings dataclass.
Settings: TypeAlias = Mapping[str, Any]

_T = TypeVar("_T", bool, int, float, str)
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_KINDS = {bool: "true or false", int: "a whole number", float: "a number", str: "text"}


def setting(
    default: _T,
    about: str,
    *,
    minimum: float = 0,
    maximum: float = 1_000_000_000,
    choices: tuple[str, ...] = (),
) -> _T:
    """Declare a field. Its type is its default's; a text setting lists its `choices`."""
    limits = {"about": about, "minimum": minimum, "maximum": maximum, "choices": choices}
    return dataclasses.field(default=default, metadata=limits)


def declared(settings: Settings) -> Iterator[tuple[str, Value, dataclasses.Field[Any]]]:
    """Each setting's full name, its value and its declaration."""
    for group, values in settings.items():
        for field in dataclasses.fields(values):
            yield f"{group}.{field.name}", getattr(values, field.name), field


def override(settings: Settings, changes: Mapping[str, object]) -> Settings:
    """Apply `{"chain.rounds": 3}` or `{"chain": {"rounds": "3"}}`, checking names and values."""
    fields = {name: field for name, _, field in declared(settings)}
    changed = dict(settings)
    for given, value in _flatten(changes):
        name = given.strip().replace("-", "_")
        if name not in fields:
            raise UsageError(_unknown(given, list(fields)))
        group, _, key = name.partition(".")
        checked = _checked(name, value, fields[name])
        changed[group] = dataclasses.replace(changed[group], **{key: checked})
    return changed


def restore(group: str, defaults: Any, stored: Mapping[str, str]) -> Any:
    """One method's settings as a lexicon stored them. Those added since take their defaults."""
    names = [name for name, _, _ in declared({group: defaults}) if name in stored]
    return override({group: defaults}, {name: stored[name] for name in names})[group]


def as_text(value: Value) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def _flatten(changes: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    for name, value in changes.items():
        if isinstance(value, Mapping):
            yield from _flatten(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", value


def _unknown(name: str, known: list[str]) -> str:
    near = [full for full in known if full.endswith(f".{name}")]
    near = near or difflib.get_close_matches(name, known, n=3)
    hint = f" Did you mean {' or '.join(near)}?" if near else ""
    return f"Unknown setting {name!r}.{hint} `morphdb settings` lists them all."


def _checked(name: str, value: object, field: dataclasses.Field[Any]) -> Value:
    kind: Any = type(field.default)
    text = str(value).strip()
    try:
        parsed: Value = _BOOLEANS[text.lower()] if kind is bool else kind(text)
    except (KeyError, ValueError):
        raise UsageError(f"Setting {name} must be {_KINDS[kind]}, not {value!r}.") from None
    limits = field.metadata
    if isinstance(parsed, str):
        if parsed not in limits["choices"]:
            choices = ", ".join(limits["choices"])
            raise UsageError(f"Setting {name} must be one of {choices}, not {value!r}.")
    elif not (limits["minimum"] <= parsed <= limits["maximum"] and math.isfinite(parsed)):
        raise UsageError(
            f"Setting {name} must be from {limits['minimum']:,} to {limits['maximum']:,}, "
            f"not {text}."
        )
    return parsed
