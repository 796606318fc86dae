"""FLEx's interlinear texts: the baseline words, a phrase to a line."""

from collections import Counter, defaultdict
from xml.etree.ElementTree import Element

from morphdb.sources import tiers
from morphdb.sources.content import Text, text_from
from morphdb.sources.opened import Opened
from morphdb.sources.xml_events import elements, text_in


def read(opened: Opened) -> Text:
    lines: dict[str, list[str]] = defaultdict(list)
    sizes: Counter[str] = Counter()
    # Some releases of FLEx call a phrase `word` too.
    for phrase in elements(opened.chunks(), opened.name, {"phrase", "word"}):
        words: dict[str, list[str]] = defaultdict(list)
        for word in phrase.findall("words/word"):
            for system, text in _baseline(word).items() or _joined_morphs(word).items():
                words[system].append(text)
        # A phrase that has not been divided into words has only its own line.
        for system, text in _baseline(phrase).items():
            words.setdefault(system, [text])
        for system, texts in words.items():
            lines[system].append(" ".join(texts) + "\n")
            sizes[system] += len(lines[system][-1].split())
    chosen = tiers.writing_systems(sizes, opened.column, opened.name)
    how = f"FLEx interlinear text (the baseline words{' in ' * any(chosen)}{', '.join(chosen)})"
    return text_from(how, (line for system in chosen for line in lines[system]))


def _baseline(element: Element) -> dict[str, str]:
    items = element.findall("item[@type='txt']")
    return {item.get("lang", ""): text for item in items if (text := text_in(item))}


def _joined_morphs(word: Element) -> dict[str, str]:
    joined: dict[str, str] = defaultdict(str)
    for morph in word.findall("morphemes/morph"):
        for system, text in _baseline(morph).items():
            joined[system] += text.strip("-=~")
    return joined
