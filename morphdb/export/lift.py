"""Roots and affixes as LIFT 0.13, the dictionary format that FieldWorks (FLEx) imports."""

import uuid
from collections import Counter
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from morphdb.export.files import write_lines
from morphdb.export.selection import Selection
from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX
from morphdb.store.database import Row
from morphdb.version import __version__

EXAMPLES = 3
# ISO 639 keeps this code for a language that has none.
_UNLISTED = "qaa"
_MARKED = {PREFIX: "{}-", ROOT: "{}", SUFFIX: "-{}"}
_COUNTS = {
    "Frequency": "How often words with this morpheme occur in the corpus.",
    "Words": "How many distinct words of the corpus hold this morpheme.",
}
# FLEx reads a number into 32 bits.
_LARGEST = 2**31 - 1
# Never change it: FLEx knows an entry that it has imported before by its GUID.
_NAMESPACE = uuid.UUID("5b0c3f0e-7a52-4d0b-9c55-2f6f1c7e8a41")


def write(selection: Selection, output: Path) -> str:
    lang = selection.engine.rules.lang
    rows = selection.rows("lift_entries", examples=EXAMPLES)
    write_lines(selection.engine, {output: _lines(rows, lang or _UNLISTED, selection.method)})
    roles = Counter(role for _, role, *_ in rows)
    summary = (
        f"Wrote {output}: {roles[ROOT]:,} roots, {roles[PREFIX]:,} prefixes "
        f"and {roles[SUFFIX]:,} suffixes."
    )
    if not lang:
        summary += f" Their language is given as {_UNLISTED}; build with --lang to name it."
    return summary


def _lines(rows: Sequence[Row], lang: str, method: str) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield f'<lift version="0.13" producer="morphdb {__version__}">'
    yield '<header>\n<ranges><range id="morph-type"/></ranges>\n<fields>'
    for name, meaning in _COUNTS.items():
        # With this, FLEx makes the count a field of its own.
        declaration = _form("qaa-x-spec", "Class=LexEntry; Type=Integer")
        yield f'<field tag="{name}">{_form("en", meaning)}{declaration}</field>'
    yield "</fields>\n</header>"
    for row in rows:
        yield from _entry(row, lang, method)
    yield "</lift>"


def _entry(row: Row, lang: str, method: str) -> Iterator[str]:
    form, role, allomorphs, *counts, examples = row
    marked = _MARKED[role].format
    guid = uuid.uuid5(_NAMESPACE, f"{lang} {role} {form}")
    kind = _trait("morph-type", role)
    yield f'<entry id="{escape(marked(form))}_{guid}" guid="{guid}">'
    yield f"<lexical-unit>{_form(lang, marked(form))}</lexical-unit>"
    yield kind
    for name, count in zip(_COUNTS, counts, strict=True):
        yield _trait(name, min(count, _LARGEST))
    for allomorph in allomorphs:
        yield f"<variant>{_form(lang, marked(allomorph))}{kind}</variant>"
    cuts = ", ".join("+".join(morphs) for morphs in examples)
    yield f"<note>{_form('en', f'Found by morphdb ({method}) in {cuts}')}</note>"
    yield f'<sense id="{uuid.uuid5(guid, "sense")}">'
    for morphs in examples:
        yield f"<example>{_form(lang, ''.join(morphs))}</example>"
    yield "</sense>\n</entry>"


def _form(lang: str, text: str) -> str:
    return f'<form lang="{lang}"><text>{escape(text, quote=False)}</text></form>'


def _trait(name: str, value: object) -> str:
    return f'<trait name="{name}" value="{value}"/>'
