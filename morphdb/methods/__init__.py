"""A method is a module here, with `Settings` and `Segmenter`, and a folder of that name in `sql/`.

`Settings` is a frozen dataclass of `morphdb.settings.setting()` fields, and `Segmenter` extends
`morphdb.methods.segmenter.BaseSegmenter`. Users write the name with hyphens for underscores.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from morphdb.errors import UsageError
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.settings import Settings

# The default method is the first of these that a lexicon holds.
_NAMES = ("taught", "primed", "chain", "dasgupta-ng", "sharma")


@dataclass(frozen=True)
class Method:
    name: str

    @property
    def schema(self) -> str:
        return self.name.replace("-", "_")

    @property
    def segmenter(self) -> type[BaseSegmenter]:
        found: type[BaseSegmenter] = import_module(f"{__name__}.{self.schema}").Segmenter
        return found

    def default_settings(self) -> Any:
        return import_module(f"{__name__}.{self.schema}").Settings()


def by_preference(names: Iterable[str]) -> list[str]:
    ranks = {name: rank for rank, name in enumerate(_NAMES)}
    return sorted(names, key=lambda name: (ranks.get(name, len(ranks)), name))


def with_foundations(names: Iterable[str]) -> list[Method]:
    """The named methods and those that they build on, the default first."""
    chosen = {each for name in names for each in (name, *Method(name).segmenter.builds_on)}
    return list(map(Method, by_preference(chosen)))


def method_names() -> list[str]:
    return list(_NAMES)


def method(name: str) -> Method:
    known = method_names()
    if name.replace("_", "-") not in known:
        raise UsageError(f"Unknown method {name!r}. Choose from {', '.join(sorted(known))}.")
    return Method(name.replace("_", "-"))


def default_settings() -> Settings:
    methods = map(Method, method_names())
    return {each.schema: each.default_settings() for each in methods}
