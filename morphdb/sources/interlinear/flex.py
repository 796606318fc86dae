"""FieldWorks' interlinear export, `.flextext`."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from morphdb.sources.interlinear.tokens import Morpheme, Token
from morphdb.sources.interlinear.xml_lines import start_lines
from morphdb.sources.xml_events import elements, text_in

# The third kind of guess, guessByHumanApproved, repeats what a person approved elsewhere.
_UNCONFIRMED = ("guess", "guessByStatisticalAnalysis")


def flex_tokens(text: str, name: str) -> Iterator[Token]:
    words = elements([text.encode()], name, {"word"})
    for word, line in zip(words, start_lines(text, "word"), strict=False):
        spellings = _items(word, "txt")
        morphs = word.findall("morphemes/morph")
        # A word may be given in several writing systems, and its morphs in only one.
        cut_in = {
            system for morph in morphs for system in _items(morph, "txt") | _items(morph, "cf")
        }
        if spellings:
            system = next((each for each in spellings if each in cut_in), next(iter(spellings)))
            statuses = [each.get("analysisStatus") for each in word.findall("morphemes")]
            morphemes = tuple(_morpheme(morph, system) for morph in morphs)
            is_guess = any(status in _UNCONFIRMED for status in statuses)
            yield Token(spellings[system], morphemes, line, is_guess)


def _morpheme(morph: Element, system: str) -> Morpheme:
    forms, citations = _items(morph, "txt"), _items(morph, "cf")
    citation = citations.get(system, "")
    form = forms.get(system) or citation or next(iter(forms.values()), "***")
    return Morpheme(form, morph.get("type", "").lower(), citation)


def _items(element: Element, kind: str) -> dict[str, str]:
    """The texts of one type, by writing system."""
    items = (item for item in element.findall("item") if item.get("type") == kind)
    return {item.get("lang", ""): text for item in items if (text := text_in(item))}
