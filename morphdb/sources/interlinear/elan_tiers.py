"""The tiers of an ELAN file, with each annotation tied to the one that it depends on."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from morphdb.sources.interlinear.xml_lines import start_lines
from morphdb.sources.xml_events import elements, text_in


class Annotation(NamedTuple):
    id: str
    value: str
    line: int
    parent: str
    start: str
    """A time slot; in a tier without times, the annotation before this one, if any."""
    end: str
    """A time slot; in a tier without times, this annotation itself."""


class Tier(NamedTuple):
    name: str
    kind: str
    parent: str
    annotations: list[Annotation]

    @property
    def label(self) -> str:
        """Its name and its type's, less the speaker in `mb@Ann`."""
        return f"{self.name.partition('@')[0]} {self.kind}"

    def by_parent(self) -> dict[str, list[Annotation]]:
        groups: dict[str, list[Annotation]] = {}
        for each in self.annotations:
            if each.value and each.parent:
                groups.setdefault(each.parent, []).append(each)
        return groups


def read_tiers(text: str, name: str) -> list[Tier]:
    times: dict[str, int] = {}
    tiers: dict[str, Tier] = {}
    lines = start_lines(text, "ANNOTATION")
    for element in elements([text.encode()], name, {"TIME_SLOT", "TIER"}):
        if element.tag == "TIER":
            names = [
                element.get(key, "") for key in ("TIER_ID", "LINGUISTIC_TYPE_REF", "PARENT_REF")
            ]
            found = [_annotation(each, next(lines)) for each in element.findall("ANNOTATION/*")]
            tiers[names[0]] = Tier(names[0], names[1], names[2], list(_in_order(found, times)))
        elif (time := element.get("TIME_VALUE", "")).isdecimal():
            times[element.get("TIME_SLOT_ID", "")] = int(time[:18])
    return [
        tier._replace(annotations=list(_tied(tier, tiers[tier.parent], times)))
        if tier.parent in tiers
        else tier
        for tier in tiers.values()
    ]


def _annotation(element: Element, line: int) -> Annotation:
    own = element.get("ANNOTATION_ID", "")
    return Annotation(
        own,
        text_in(element.find("ANNOTATION_VALUE")),
        line,
        element.get("ANNOTATION_REF", ""),
        element.get("TIME_SLOT_REF1") or element.get("PREVIOUS_ANNOTATION", ""),
        element.get("TIME_SLOT_REF2") or own,
    )


def _in_order(annotations: list[Annotation], times: dict[str, int]) -> Iterator[Annotation]:
    """The file need not list them in order: each starts where the one before it ends."""
    following = {each.start: each for each in annotations}
    ends = {each.end for each in annotations}
    firsts = [each for each in annotations if each.start not in ends]
    seen = set()
    for first in [*sorted(firsts, key=lambda each: times.get(each.start, 0)), *annotations]:
        each: Annotation | None = first
        while each and each.id not in seen:
            seen.add(each.id)
            yield each
            each = following.get(each.end)


def _tied(tier: Tier, parent: Tier, times: dict[str, int]) -> Iterator[Annotation]:
    """An annotation with times of its own depends on the one in which it starts."""
    owners = {each.start: each.id for each in parent.annotations}
    timed = sorted(
        (times[each.start], each.id) for each in parent.annotations if each.start in times
    )
    owner = ""
    for each in tier.annotations:
        if each.start in owners:
            owner = owners[each.start]
        elif each.start in times and (at := bisect_right(timed, times[each.start], key=_time)):
            owner = timed[at - 1][1]
        yield each if each.parent else each._replace(parent=owner)


def _time(entry: tuple[int, str]) -> int:
    return entry[0]
