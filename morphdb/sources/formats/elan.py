"""ELAN's annotation files: the transcription tiers, an annotation to a line."""

from collections.abc import Iterable

from morphdb.sources import tiers
from morphdb.sources.content import Text, text_from
from morphdb.sources.opened import Opened
from morphdb.sources.transcriptions import Tier, transcription
from morphdb.sources.xml_events import END, TEXT, Event, events


def read(opened: Opened) -> Text:
    # The types that say what a tier is come after all tiers, so the text must be held.
    chosen = transcription(_tiers(events(opened.chunks(), opened.name)), opened.column, opened.name)
    which = tiers.described("tier", [tier.name for tier in chosen]) if chosen else "no text"
    return text_from(f"ELAN ({which})", (f"{text}\n" for tier in chosen for text in tier.texts))


def _tiers(stream: Iterable[Event]) -> list[Tier]:
    found: list[Tier] = []
    times: dict[str, str] = {}
    fixed = set()
    span: object = None
    value: list[str] = []
    for kind, name, attributes in stream:
        get = attributes.get
        if kind == TEXT:
            value.append(name)
            continue
        if kind == END:
            if name == "ANNOTATION_VALUE" and found and (text := "".join(value).strip()):
                found[-1].texts.append(text)
                found[-1].spans.add(span)
        elif name == "TIME_SLOT" and "TIME_VALUE" in attributes:
            times[get("TIME_SLOT_ID", "")] = attributes["TIME_VALUE"]
        elif name == "TIER":
            facts = get("TIER_ID", ""), get("LINGUISTIC_TYPE_REF", ""), get("PARENT_REF") or None
            found.append(Tier(*facts, get("PARTICIPANT", "")))
        elif name == "ALIGNABLE_ANNOTATION":
            slots = get("TIME_SLOT_REF1", ""), get("TIME_SLOT_REF2", "")
            span = tuple(times.get(slot, slot) for slot in slots)
        elif name == "REF_ANNOTATION":
            span = get("ANNOTATION_REF")
        elif name == "LINGUISTIC_TYPE" and get("CONTROLLED_VOCABULARY_REF"):
            fixed.add(get("LINGUISTIC_TYPE_ID"))
        value.clear()
    for tier in found:
        tier.has_fixed_values = tier.kind in fixed
    return found
