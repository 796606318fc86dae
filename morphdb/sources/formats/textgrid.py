"""Praat's TextGrid, in its long or short text form: the transcription tiers."""

import re

from morphdb.sources import tiers
from morphdb.sources.content import Text, text_from
from morphdb.sources.opened import Opened
from morphdb.sources.small_files import joined
from morphdb.sources.transcriptions import Tier, transcription

# Both forms are the same strings and free-standing numbers, with or without labels between.
_VALUE = re.compile(r'"((?:[^"]++|"")*+)"|(?<!\S)(-?\d[\d.e+-]*+)(?!\S)')


def read(opened: Opened) -> Text:
    found: list[Tier] = []
    numbers: list[str] = []
    expects_name = False
    for match in _VALUE.finditer(joined(opened.chunks(), opened.name)):
        if match[2]:
            numbers = [*numbers[-1:], match[2]]
        elif expects_name:
            found.append(Tier(match[1]))
            expects_name = False
        elif match[1] in ("IntervalTier", "TextTier"):
            expects_name = True
        elif found and (text := match[1].replace('""', '"').strip()):
            found[-1].texts.append(text)
            found[-1].spans.add(tuple(numbers))
    chosen = transcription(found, opened.column, opened.name)
    which = tiers.described("tier", [tier.name for tier in chosen]) if chosen else "no text"
    lines = (f"{text}\n" for tier in chosen for text in tier.texts)
    return text_from(f"a Praat TextGrid ({which})", lines)
