"""ELAN's `.eaf`. Each project names its own tiers, so their content must tell which is which."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from morphdb.errors import InputError
from morphdb.sources.facts import JOINTS
from morphdb.sources.interlinear.analysing import KINDS
from morphdb.sources.interlinear.elan_tiers import Annotation, Tier, read_tiers
from morphdb.sources.interlinear.pairing import pair, segments
from morphdb.sources.interlinear.tokens import Morpheme, Token
from morphdb.sources.notes import Notify, excerpt

_MORPHS = re.compile(r"(?i)mor(?:ph|f)|(?<![a-z])(?:mb|m|mph|mrph)(?![a-z])")
_CITATIONS = re.compile(r"(?i)underl|citation|lemma|(?<![a-z])(?:cf|mp)(?![a-z])")
# These too divide a word into pieces that spell it.
_SOUNDS = re.compile(r"(?i)syl|silb|s[ií]lab|phon|fon[eé]|letter|graph|mora|(?<![a-z])(?:ph|ipa)\b")
_SAMPLE = 300


class _Line(NamedTuple):
    """A word or a sentence, and what a tier of morphemes has for it."""

    above: Annotation
    below: list[Annotation]


def elan_tokens(text: str, name: str, notify: Notify) -> Iterator[Token]:
    tiers = read_tiers(text, name)
    # Each speaker has a tier of words, with at most one of morphemes.
    chosen: dict[str, tuple[Tier, list[_Line]]] = {}
    for tier in sorted(tiers, key=lambda tier: not _MORPHS.search(tier.label)):
        is_used = tier.parent in (morphs.name for morphs, _ in chosen.values())
        for words, lines in () if is_used else _above(tier, tiers):
            if words.name not in chosen and _holds_morphemes(tier, lines):
                chosen[words.name] = tier, lines
                break
    if not chosen:
        listed = ", ".join(excerpt(tier.name) for tier in tiers[:20]) or "none"
        raise InputError(
            f"{name} has no tier of morphemes that depends on a tier of words. "
            f"Its tiers are {listed}. If one of them is, put 'morph' or 'mb' in its name."
        )
    for words_name, (tier, lines) in chosen.items():
        notify(
            f"{name}: reading words from the tier {excerpt(words_name)} "
            f"and morphs from {excerpt(tier.name)}."
        )
        kinds, citations = _details(tier, tiers)
        for above, below in lines:
            morphemes = [
                Morpheme(form, kinds.get(each.id, ""), citations.get(each.id, ""))
                for each in below
                for form in ([each.value] if each.id in kinds else each.value.split())
            ]
            yield from pair(above.value, morphemes, above.line)


def _above(tier: Tier, tiers: list[Tier]) -> Iterator[tuple[Tier, list[_Line]]]:
    """The tiers that could hold this one's words: its parent, then its parent's other children."""
    below = tier.by_parent()
    for other in tiers:
        if other.name == tier.parent:
            yield other, [_Line(each, below.get(each.id, [])) for each in other.annotations]
    for other in tiers if _MORPHS.search(tier.label) else ():
        if other.parent == tier.parent and not _MORPHS.search(other.label):
            yield (
                other,
                [
                    _Line(
                        each[0]._replace(value=" ".join(a.value for a in each)),
                        below.get(parent, []),
                    )
                    for parent, each in other.by_parent().items()
                ],
            )


def _holds_morphemes(tier: Tier, lines: list[_Line]) -> bool:
    sample = [(above.value, [a.value for a in below]) for above, below in lines if below][:_SAMPLE]
    alike = [(text, forms) for text, forms in sample if segments(text, list(map(Morpheme, forms)))]
    if 2 * len(alike) <= len(sample):
        return False
    has_hyphens = any(
        "".join(forms).count(joint) > text.count(joint) for text, forms in alike for joint in JOINTS
    )
    # A sentence's words, in which a clitic may be set off, divide it too.
    divided = [" " in text for text, forms in alike if len(forms) > 1]
    divides_words = 2 * sum(divided) < len(divided)
    if _MORPHS.search(tier.label):
        return has_hyphens or divides_words or not divided
    return not _SOUNDS.search(tier.label) and (divides_words or (has_hyphens and not divided))


def _details(morphs: Tier, tiers: list[Tier]) -> tuple[dict[str, str], dict[str, str]]:
    """Each morpheme's type and citation form, as ELAN imports them from FLEx."""
    kinds: dict[str, str] = {}
    citations: dict[str, str] = {}
    for tier in tiers:
        if tier.parent == morphs.name:
            values = {each.parent: each.value for each in tier.annotations}
            known = {parent: v.lower() for parent, v in values.items() if v.lower() in KINDS}
            if 2 * len(known) > len(values):
                kinds = known
            elif _CITATIONS.search(tier.label):
                citations = values
    return kinds, citations
