"""LIFT, the dictionaries of FLEx and WeSay: the headwords."""

from collections import defaultdict

from morphdb.sources import tiers
from morphdb.sources.content import Content
from morphdb.sources.headwords import headwords
from morphdb.sources.opened import Opened
from morphdb.sources.xml_events import elements, text_in


def read(opened: Opened) -> Content:
    words: dict[str, list[str]] = defaultdict(list)
    for entry in elements(opened.chunks(), opened.name, {"entry"}):
        if "dateDeleted" not in entry.attrib:
            for form in entry.findall("lexical-unit/form") or entry.findall("citation/form"):
                if text := text_in(form.find("text")):
                    words[form.get("lang", "")].append(text)
    sizes = {system: len(texts) for system, texts in words.items()}
    chosen = tiers.writing_systems(sizes, opened.column, opened.name)
    how = f"LIFT (the headwords{' in ' * any(chosen)}{', '.join(chosen)})"
    return headwords(how, (word for system in chosen for word in words[system]), opened)
