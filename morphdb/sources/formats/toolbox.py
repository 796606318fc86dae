"""Toolbox and Shoebox: the text line of interlinear texts, or a dictionary's headwords."""

from morphdb.sources import tiers
from morphdb.sources.content import Content, text_from
from morphdb.sources.headwords import headwords
from morphdb.sources.opened import Opened
from morphdb.sources.standard_format import fields

_HEADWORD = "lx"
# The first kind that a file has is taken.
_TEXT_LINES = ({"tx", "t"}, {"txt", "text"})


def read(opened: Opened) -> Content | None:
    found = [field for field in fields(opened.sample) if field.value]
    markers = [m for m in dict.fromkeys(field.marker for field in found) if not m.startswith("_")]
    is_marked = any(field.marker == "_sh" for field in found) or opened.hint == "toolbox"
    is_known = bool(set(markers) & {_HEADWORD, "tx"})
    lines = sum(bool(line.strip()) for line in opened.sample)
    if not is_marked and len(found) < (lines / 10 if is_known else max(3, lines / 2)):
        return None
    chosen = _choose(markers, opened)
    values = (field.value for field in fields(opened.lines()) if field.marker in chosen)
    if chosen == [_HEADWORD]:
        return headwords("Toolbox (the headwords, \\lx)", values, opened)
    shown = [f"\\{marker}" for marker in chosen]
    how = f"Toolbox ({tiers.described('line', shown)})"
    return text_from(how, (" ".join(value.split()) + "\n" for value in values))


def _choose(markers: list[str], opened: Opened) -> list[str]:
    if opened.column:
        return tiers.named(opened.column, markers, opened.name, "marker")
    texts = next(filter(None, ([m for m in markers if m.lower() in k] for k in _TEXT_LINES)), [])
    # Some interlinear texts have a line \lx too, below the text.
    if _HEADWORD in markers and not (texts and markers.index(texts[0]) < markers.index(_HEADWORD)):
        return [_HEADWORD]
    if len(texts) != 1 and markers:
        raise tiers.unclear(opened.name, "marker", markers)
    return texts
