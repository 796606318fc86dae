"""SRT, WebVTT and SBV: the cues, without their times and tags."""

import re
from collections.abc import Iterable, Iterator

from morphdb.sources.content import Text, text_from
from morphdb.sources.markup import unescaped
from morphdb.sources.opened import Opened

_TIME = r"\d+:\d\d?(?::\d\d?)?(?:[.,:]\d+)?"
_TIMING = re.compile(rf"\s*{_TIME}(?:\s*--?>\s*{_TIME}|,{_TIME}\s*$)")
_TAG = re.compile(r"<rt>[^<]*+|</?[A-Za-z0-9][^<>]*+>|\{(?:\\|[A-Za-z]:|/?[biu]\})[^{}\s]*+\}?")
_OVERRIDE = re.compile(r"\{\\[^{}]*+\}")
_BREAK = re.compile(r"(?i:<br\s*/?>)|\\[Nnh]")


def read(opened: Opened) -> Text | None:
    is_vtt = any(line.startswith("WEBVTT") for line in opened.sample[:3])
    if not is_vtt and not any(map(_TIMING.match, opened.sample[:20])):
        return None
    lines = _cue_lines(opened.lines(), is_vtt)
    # Captions that appear word by word repeat each line as it rolls up.
    rolls = any(re.search(rf"<{_TIME}><c>", line) for line in opened.sample)
    return text_from(f"{'WebVTT' if is_vtt else 'SRT'} subtitles (the cues)", _plain(lines, rolls))


def _cue_lines(lines: Iterable[str], is_vtt: bool) -> Iterator[str]:
    """In WebVTT, what follows an empty line is a note, a style or the name of the next cue."""
    in_cue = has_text = False
    for line in lines:
        if _TIMING.match(line):
            in_cue, has_text = True, False
        elif not line.strip():
            in_cue = in_cue and not (is_vtt and has_text)
        elif in_cue and not line.strip().isdecimal():
            has_text = True
            yield line


def _plain(lines: Iterable[str], rolls: bool) -> Iterator[str]:
    previous = ""
    for line in lines:
        text = unescaped(_TAG.sub("", _BREAK.sub(" ", _OVERRIDE.sub("", line)))).strip()
        if text and not (rolls and text == previous):
            yield text + "\n"
            previous = text
