"""SQL files that read a finished lexicon, for `export` and `report`."""

import re

from morphdb.pipeline.naming import path_of
from morphdb.store.database import literal

_VARIABLE = re.compile(r"getvariable\('(\w+)'\)")


def statement(name: str, **values: object) -> str:
    """The file `folder.name` with its variables written in, so that any client can run it."""
    text = path_of(name).read_text(encoding="utf-8")
    return _VARIABLE.sub(lambda match: literal(values[match[1]]), text).strip()
