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
from morphdb.version import __version__ as __version__

__all__ = [
    "Analysis",
    "BuildError",
    "BuildSummary",
    "CountSummary",
    "Evaluation",
    "Explanation",
    "InputError",
    "Lexicon",
    "LexiconError",
    "MissingDependencyError",
    "MorphdbError",
    "OutputError",
    "QueryError",
    "Scores",
    "SuffixScores",
    "TeachSummary",
    "UsageError",
    "build",
    "count",
    "load",
    "suggest",
    "teach",
]

if TYPE_CHECKING:
    from morphdb.library.building import BuildSummary, build
    from morphdb.library.counting import CountSummary, count
    from morphdb.library.evaluating import Evaluation, Scores, SuffixScores
    from morphdb.library.lexicon import Lexicon, load
    from morphdb.library.teaching import TeachSummary, suggest, teach
    from morphdb.methods.analysis import Analysis
    from morphdb.methods.explanation import Explanation
else:
    # Imported on first use, so that segmenting one line does not pay for the build machinery.
    _HOMES = {
        "Analysis": "methods.analysis",
        "BuildSummary": "library.building",
        "CountSummary": "library.counting",
        "Evaluation": "library.evaluating",
        "Explanation": "methods.explanation",
        "Lexicon": "library.lexicon",
        "Scores": "library.evaluating",
        "SuffixScores": "library.evaluating",
        "TeachSummary": "library.teaching",
        "build": "library.building",
        "count": "library.counting",
        "load": "library.lexicon",
        "suggest": "library.teaching",
        "teach": "library.teaching",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'morphdb' has no attribute {name!r}")
        return getattr(import_module(f"morphdb.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
