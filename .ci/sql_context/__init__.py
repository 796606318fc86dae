"""The names that templates use, for SQLFluff."""

from morphdb.methods import default_settings
from morphdb.store.database import literal

settings = default_settings()
round = 2
virama_pattern = bound_mark_pattern = literal("")


def ref(name, round=None):
    return name
