"""TEI, USX, OSIS and any other XML: the text, without headers, notes and translations."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from morphdb.errors import InputError
from morphdb.sources import scripture, tiers
from morphdb.sources.content import Text, text_from
from morphdb.sources.markup import INLINE, tidy
from morphdb.sources.opened import Opened
from morphdb.sources.xml_events import END, START, TEXT, Event, events

_REMEDY = "Correct it, or pass --input-format html, which forgives loose markup."


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_BLOCKS = _names("""ab br cb cell closer dateline div entry head item l label lb lg li line opener p
    para pb row s salute sp speaker stage td title tr u verse chapter v""")
_TOKENS = _names("w tok token word pc")
_NO_TEXT = _names("""teiheader cesheader header meta metadata script style note del fw rt gloss gls
    transl translation""")
# Of the readings that these hold, only the first is taken.
_ALTERNATIVES = _names("choice app")
_STYLES_OF_NO_TEXT = scripture.PARAGRAPHS_OF_NO_TEXT | scripture.ASIDES
_TEI = "TEI (the body)", _names("front back standoff facsimile sourcedoc figdesc desc fs")
# By the root's name: how the summary calls it, and what else in it is no text.
_DIALECTS = {
    **dict.fromkeys(("tei", "tei.2", "teicorpus"), _TEI),
    "usx": ("USX (verses and headings)", _names("book figure")),
    "usfx": ("USFX (verses and headings)", _names("languagecode id ide h toc rem f x fig")),
    "osis": ("OSIS (verses and headings)", _names("figure")),
    "xmlbible": ("Zefania XML (the verses)", _names("information")),
}
_OTHER = "XML (the elements' text)", _names("head")


def read(opened: Opened) -> Text | None:
    head = "\n".join(opened.sample).encode(errors="replace")
    if opened.forced != "xml" and b"<?xml" not in head[:1024] and _is_loose(head):
        return None
    root = re.search(
        rb"<(?:[\w.-]+:)?([\w.-]+)[\s>/]", re.sub(rb"(?s)<!--.*?(?:-->|\Z)", b"", head)
    )
    dialect = root[1].decode().lower() if root else ""
    how, skipped = _DIALECTS.get(dialect, _OTHER)
    if dialect == "tmx" and not opened.column:
        languages = re.findall(r"<tuv[^<>]*lang=.([\w-]+)", head.decode(errors="replace"))
        raise tiers.unclear(opened.name, "language", dict.fromkeys(languages))
    how = f"XML (the text of {opened.column})" if opened.column else how
    reader = _Reader(_NO_TEXT | skipped, opened.column, dialect == "usx")
    return text_from(how, tidy(_texts(reader, opened, is_known=dialect in _DIALECTS)))


def _is_loose(head: bytes) -> bool:
    """Whether it only has tags, as SGML does and documents that follow each other."""
    try:
        for _ in events([head], ""):
            pass
    except InputError as error:
        return "not valid XML" in str(error) and not re.search("too soon|unclosed", str(error))
    return False


def _texts(reader: "_Reader", opened: Opened, is_known: bool) -> Iterator[str]:
    yield from reader.texts(events(opened.chunks(), opened.name, _REMEDY))
    sizes = reader.sizes
    if opened.column and not reader.has_found:
        tiers.named(opened.column, [*sizes, *reader.languages], opened.name, "element")
    elif not is_known and not opened.column:
        for kind, found in (("elements", sizes), ("languages", reader.languages)):
            shares = {name: size / sizes.total() for name, size in found.most_common(5)}
            if sum(share >= 0.15 for share in shares.values()) > 1:
                listed = ", ".join(f"{name} ({share:.0%})" for name, share in shares.items())
                opened.notes.warn(
                    f"xml {kind}",
                    f"The text of {opened.name} is in the {kind} {listed}. If some of that is "
                    "annotation or translation, name what to read with --text-column.",
                )


@dataclass
class _Open:
    """An element that has not ended yet."""

    name: str
    owner: str
    """The nearest element, itself included, that is not inline."""
    language: str
    is_skipped: bool
    is_wanted: bool
    parts_words: bool = False
    has_child: bool = False
    has_text: bool = False


class _Reader:
    def __init__(self, skipped: frozenset[str], wanted: str | None, has_styles: bool) -> None:
        self._wanted = {part.strip().lower() for part in wanted.split(",")} if wanted else set()
        self._skipped, self._has_styles = skipped - self._wanted, has_styles
        self.sizes: Counter[str] = Counter()
        self.languages: Counter[str] = Counter()
        self.has_found = False

    def texts(self, stream: Iterable[Event]) -> Iterator[str]:
        stack = [_Open("", "", "", is_skipped=False, is_wanted=not self._wanted)]
        # Spaces are held back, since a break that parts no word takes those around it away.
        gap, is_joined, just_closed = "", False, ""
        for kind, value, attributes in stream:
            top = stack[-1]
            if kind == TEXT and not top.is_skipped:
                if text := self._text(value, top):
                    lead = "" if is_joined else gap + value[: len(value) - len(value.lstrip())]
                    yield lead + text
                    gap, is_joined = value[len(value.rstrip()) :], False
                elif top.name not in (*_ALTERNATIVES, "w") or top.has_text:
                    gap = gap[:1] + value[:1]
                just_closed = ""
            elif kind == START:
                stack.append(new := self._open(value.lower(), attributes, top))
                if attributes.get("break") == "no" and not new.is_skipped:
                    new.parts_words, is_joined = False, True
                elif new.parts_words:
                    gap = "\n"
                # Nothing but its tags says that one unknown element ends and another begins.
                elif just_closed and not (new.is_skipped or {just_closed, new.name} <= INLINE):
                    gap = gap or " "
                just_closed = just_closed if new.is_skipped else ""
            elif kind == END and not stack.pop().is_skipped:
                gap = "\n" if top.parts_words else gap
                gap = gap or " " * (top.name in _TOKENS and not stack[-1].has_text)
                just_closed = top.name

    def _text(self, value: str, top: _Open) -> str:
        if text := value.strip():
            top.has_text = True
            self.sizes[top.owner] += len(text)
            if top.language:
                self.languages[top.language] += len(text)
        return text if top.is_wanted else ""

    def _open(self, name: str, attributes: Mapping[str, str], parent: _Open) -> _Open:
        language = attributes.get("xml:lang") or attributes.get("lang") or ""
        style = scripture.plain_marker(attributes.get("style", "")) if self._has_styles else ""
        is_named = name in self._wanted or language.lower() in self._wanted
        self.has_found = self.has_found or is_named
        is_skipped = (
            parent.is_skipped
            or (name in self._skipped and bool(parent.name))
            or (parent.name in _ALTERNATIVES and parent.has_child)
            or style in _STYLES_OF_NO_TEXT
        )
        parent.has_child = True
        return _Open(
            name,
            parent.owner if name in INLINE else name,
            language or parent.language,
            is_skipped and not (is_named and name in self._wanted),
            is_named or parent.is_wanted,
            parts_words=not is_skipped and (name in _BLOCKS or is_named),
        )
