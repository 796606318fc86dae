"""Knows an interlinear text by its content, and reads it or a folder of them."""

import re
from collections.abc import Iterator
from pathlib import Path

from morphdb.errors import InputError
from morphdb.sources.files import display_name, files_of
from morphdb.sources.gold_word import GoldWord
from morphdb.sources.interlinear.choosing import usual_analyses
from morphdb.sources.interlinear.elan import elan_tokens
from morphdb.sources.interlinear.flex import flex_tokens
from morphdb.sources.interlinear.tokens import Token
from morphdb.sources.interlinear.toolbox import toolbox_tokens
from morphdb.sources.notes import Notes, Notify
from morphdb.sources.signatures import NotTextError
from morphdb.sources.small_files import read_text
from morphdb.spelling.words import WordRules

_HEAD = 20_000
_OTHER_XML = re.compile(r"\s*<(?:\?xml|!DOCTYPE|lift\b)")
_MARKER = re.compile(r"(?m)^[ \t]*(\\[A-Za-z_][^\s\\]*)(?!\S)")
_WELL_KNOWN_MARKERS = {"\\_sh", "\\id", "\\ref", "\\tx", "\\mb", "\\t", "\\m", "\\lx"}
# ELAN's automatic copies, which would count a text several times over.
_BACKUP = re.compile(r"(?i)\.(?:eaf\.\d+|bak)$|~$")
_FAULTS_SHOWN = 5
_KINDS = "FLEx's .flextext, Toolbox or ELAN"


def read_interlinear(
    text: str, name: str, rules: WordRules, notify: Notify
) -> list[GoldWord] | None:
    """None for a file of another kind."""
    tokens = _tokens(text, name, notify)
    if tokens is None and _OTHER_XML.match(text):
        raise InputError(f"{name} is XML, but no interlinear text from {_KINDS}.")
    return None if tokens is None else usual_analyses({name: list(tokens)}, name, rules, notify)


def read_folder(
    folder: str | Path, encoding: str | None, rules: WordRules, notify: Notify
) -> list[GoldWord]:
    """The interlinear texts in a folder, as one. A file that cannot be used is passed over."""
    skipped, once = Notes(), Notes(notify)
    texts: dict[str, list[Token]] = {}
    for name, path, *_ in files_of(folder, Notes()):

        def tell(message: str, name: str = name) -> None:
            once.warn(message.removeprefix(name), message)

        try:
            text = "" if _BACKUP.search(name) else read_text(str(path), encoding, tell)
            tokens = _tokens(text, name, tell)
            if tokens is None:
                skipped.skip("other file", name)
            else:
                texts[name] = list(tokens)
        except NotTextError:
            skipped.skip("other file", name)
        except InputError as error:
            skipped.skip("unusable text", name)
            if skipped.skipped["unusable text"] <= _FAULTS_SHOWN:
                notify(str(error))
    name = display_name(folder)
    if skipped.skipped:
        notify(f"{name}: skipped {skipped.describe_skipped()}.")
    if not texts:
        raise InputError(
            f"{name} is a folder with no interlinear text from {_KINDS}. "
            "For a list of words and morphs, name the file itself."
        )
    return usual_analyses(texts, name, rules, notify)


def _tokens(text: str, name: str, notify: Notify) -> Iterator[Token] | None:
    head = text[:_HEAD]
    if head.lstrip().startswith("<"):
        if "<ANNOTATION_DOCUMENT" in head:
            return elan_tokens(text, name, notify)
        if "<interlinear-text" in head:
            return flex_tokens(text, name)
    # With --letters a word too may start with a backslash, but a list would not repeat it.
    markers = _MARKER.findall(head)
    if _WELL_KNOWN_MARKERS & {*markers} or len(markers) >= 2 * len({*markers}) > 2:
        return toolbox_tokens(text, name, notify)
    return None
