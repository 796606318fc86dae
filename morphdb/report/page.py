"""Fills the template. The page carries its style, script and data, and may load nothing."""

import base64
import gzip
import hashlib
import json
import unicodedata
from pathlib import Path

import jinja2
from markupsafe import Markup

from morphdb.export.typings import Typings
from morphdb.methods.analysis import PREFIX, SUFFIX
from morphdb.report.matrices import order_matrix, similarity_matrix
from morphdb.report.sections import Section, section
from morphdb.segmenting.engine import Engine
from morphdb.sources.files import WORDFREQ
from morphdb.version import __version__

_ASSETS = Path(__file__).parent / "assets"
_SECTIONS = (
    "summary",
    "first_word",
    "words",
    "affixes",
    "suffix_order",
    "similarity",
    "signatures",
    "spelling_rules",
)


def render(engine: Engine, method: str) -> str:
    sections = {name: section(engine, method, name) for name in _SECTIONS}
    lexemes = section(engine, method, "lexemes") if engine.lexemes.built else None
    script = (_ASSETS / "search.js").read_text(encoding="utf-8")
    sources = engine.file.metadata.sources
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_ASSETS),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(number="{:,}".format, label=label)
    return environment.get_template("page.html").render(
        **sections,
        order_matrix=order_matrix(sections["suffix_order"].rows),
        similarity_matrix=similarity_matrix(sections["similarity"].rows),
        name=engine.file.path.name,
        method=method,
        lang=engine.rules.lang or "",
        # A page is passed around, so it names no folder of the machine that made it.
        sources=[Path(source).name or source for source in sources],
        from_wordfreq=any(source.startswith(WORDFREQ) for source in sources),
        version=__version__,
        index=_index(engine, sections["words"], lexemes),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def label(morph: str, role: str = "") -> str:
    """A morph as a linguist writes it. A mark with no letter to sit on gets a dotted circle."""
    if morph and unicodedata.category(morph[0]).startswith("M"):
        morph = f"◌{morph}"
    return {PREFIX: f"{morph}-", SUFFIX: f"-{morph}"}.get(role, morph)


def _index(engine: Engine, words: Section, lexemes: Section | None) -> str:
    """What the search needs. As Base64 it is inert, whatever the words hold."""
    places = {row.word: place for place, row in enumerate(words.rows)}
    placings = {row.word: row for row in lexemes.rows} if lexemes else {}
    rows = [placings.get(word) for word in places]
    content = {
        "heads": [row and places[row.lexeme] for row in rows],
        "keys": [row and row.key for row in rows],
        "words": [row.word for row in words.rows],
        "frequencies": [row.frequency for row in words.rows],
        "analyses": [f" {row.analysis} " for row in words.rows],
        "typings": Typings(engine).table,
    }
    text = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()
