"""Toolbox and Shoebox texts, in which a line of morphemes stands under each line of words."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from morphdb.errors import InputError
from morphdb.sources.facts import JOINTS
from morphdb.sources.interlinear.pairing import pair, segments
from morphdb.sources.interlinear.tokens import Morpheme, Token
from morphdb.sources.notes import Notify
from morphdb.sources.standard_format import Field, fields

_USUAL_MARKERS = (("tx", "mb"), ("t", "m"))
_SAMPLE = 2_000
# A line of morphemes may follow its words after a phonetic line or two.
_REACH = 3


def toolbox_tokens(text: str, name: str, notify: Notify) -> Iterator[Token]:
    found = list(fields(text.split("\n")))
    words_marker, morphs_marker = markers = _markers(found, name)
    if markers not in _USUAL_MARKERS:
        notify(f"{name}: reading words from \\{words_marker} and morphs from \\{morphs_marker}.")
    tiers = [field for field in found if field.marker in markers]
    for field, after in pairwise([*tiers, Field(words_marker, "", 0)]):
        if field.marker == words_marker:
            forms = _morphemes(after) if after.marker == morphs_marker else []
            yield from pair(field.value, forms, field.line)


def _markers(found: list[Field], name: str) -> tuple[str, str]:
    """The markers of words and of morphemes. Each project names its own, so the content tells."""
    present = Counter(field.marker for field in found)
    votes: Counter[tuple[str, str]] = Counter()
    filled = [field for field in found if field.value]
    # The first texts may not have been analysed yet.
    start = next((at for at, field in enumerate(filled) if field.marker in ("mb", "m")), 0)
    sample = filled[max(start - _REACH, 0) :][:_SAMPLE]
    for at, field in enumerate(sample):
        for above in sample[max(at - _REACH, 0) : at]:
            if above.marker != field.marker and _is_under(above, field):
                votes[above.marker, field.marker] += 1
    for markers in _USUAL_MARKERS:
        if all(present[marker] for marker in markers) and (votes[markers] or not votes):
            return markers
    if votes:
        return votes.most_common(1)[0][0]
    listed = ", ".join(f"\\{marker}" for marker, _ in present.most_common(12))
    raise InputError(
        f"{name} has no line of morphemes under a line of words, such as \\mb under \\tx. "
        f"Its markers are {listed}. Give a text that has been interlinearised."
    )


def _is_under(words: Field, morphs: Field) -> bool:
    """Whether the second line is the first with more hyphens."""
    more_cuts = sum(morphs.value.count(joint) - words.value.count(joint) for joint in JOINTS)
    return more_cuts > 0 and segments(words.value, _morphemes(morphs))


def _morphemes(field: Field) -> list[Morpheme]:
    return [Morpheme(form) for form in field.value.split()]
