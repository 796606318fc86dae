"""Every error that morphdb raises on purpose. The message names the cause and the next step."""


class MorphdbError(Exception):
    """Base of all morphdb errors."""


class UsageError(MorphdbError):
    """A wrong call: an unknown setting, method or format, or options that conflict."""


class InputError(MorphdbError):
    """A corpus, word list or gold file that is missing or cannot be read as asked."""


class OutputError(MorphdbError):
    """A result that cannot be written where it was asked for."""


class LexiconError(MorphdbError):
    """A lexicon that is missing, damaged, foreign, too new, busy or without the needed method."""


class QueryError(MorphdbError):
    """SQL that DuckDB refuses."""


class BuildError(MorphdbError):
    """A stage of a build that failed, for want of memory or disk, say."""


class MissingDependencyError(MorphdbError):
    """A feature whose optional package or program is not installed."""
