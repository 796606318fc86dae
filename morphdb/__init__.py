"""Learn prefixes, roots and suffixes from raw text, into one DuckDB file."""

from importlib import import_module
from typing import TYPE_CHECKING

from morphdb.errors import (
    BuildError,
    InputError,
    LexiconError,
    MissingDependencyError,
    MorphdbError,
    OutputError,
    QueryError,
    UsageError,
)

__version__ = "0.1.0"
__all__ = [
    "Analysis",
    "BuildError",
    "BuildSummary",
    "InputError",
    "Lexicon",
    "LexiconError",
    "MissingDependencyError",
    "MorphdbError",
    "OutputError",
    "QueryError",
    "TeachSummary",
    "UsageError",
    "build",
    "load",
    "suggest",
    "teach",
]

if TYPE_CHECKING:
    from morphdb.building import BuildSummary, build
    from morphdb.lexicon import Lexicon, load
    from morphdb.segment.analysis import Analysis
    from morphdb.teaching import TeachSummary, suggest, teach
else:
    # Imported on first use, so that segmenting one line does not pay for the build machinery.
    _HOMES = {
        "Analysis": "segment.analysis",
        "BuildSummary": "building",
        "Lexicon": "lexicon",
        "TeachSummary": "teaching",
        "build": "building",
        "load": "lexicon",
        "suggest": "teaching",
        "teach": "teaching",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'morphdb' has no attribute {name!r}")
        return getattr(import_module(f"morphdb.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
