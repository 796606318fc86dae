"""Telling the tiers of a recording that transcribe speech from those that annotate it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations

from morphdb.sources import tiers

# Tiers are named freely, mostly in English or after Toolbox's markers.
_SPEECH = re.compile(
    r"tx|t|txt|te[xk]s?t[eo]?s?|trans[ck]ri\w*|trs|utt(?:erances?)?|speech|spch|sentences?|or"
    r"|phrases?|orth\w*|ortog\w*|baseline|vernacular|po|äußerung|транскрип\w*|текст"
)
_WORDS = re.compile(r"wd|w|words?|wort|mots?|palabras?|tokens?")
_ANNOTATION = re.compile(
    r"g[elnr]|gls|glos\w*|transl\w*|tradu\w*|übersetz\w*|перевод\w*|f[tnre][a-z]?|free|lit"
    r"|mb|m|morph\w*|ps|pos|msa|cf|hn|lemma\w*|nt|notes?|notiz\w*|comments?|komment\w*|gest\w*"
    r"|gaze|noise|events?|phones|phonemes?|segments|syll\w*|tones?|tobi|graid|refind"
)
_STRUCTURE = re.compile(r"ref|reference|id|segnum|title|paragraph")
_SPEAKER = re.compile(r"@.*|(?<![^\W_])[^\W_](?![^\W_])|\d+")


@dataclass
class Tier:
    name: str
    kind: str = ""
    """ELAN's linguistic type."""
    parent: str | None = None
    speaker: str = ""
    has_fixed_values: bool = False
    texts: list[str] = field(default_factory=list)
    spans: set[object] = field(default_factory=set)
    """What each text is aligned with. A translation has the same as its original."""

    def is_named(self, pattern: re.Pattern[str]) -> bool:
        # After `@` comes a speaker, and after FLEx's `txt-` a language, whose code may be any word.
        name = re.sub(r"@.*|(?<=-txt)-.*", "", self.name)
        name = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
        parts = re.findall(r"[^\W\d_]+", name.lower())
        # Beside other parts, one letter is a speaker.
        parts = [part for part in parts if len(part) > 1] or parts
        return any(map(pattern.fullmatch, parts))

    def is_a(self, pattern: re.Pattern[str]) -> bool:
        """By its name, or by its type's where the name says nothing."""
        says = any(map(self.is_named, (_SPEECH, _WORDS, _ANNOTATION, _STRUCTURE)))
        return (self if says else Tier(self.kind)).is_named(pattern)

    def holds_labels(self) -> bool:
        """Whether it only numbers its children, as in `story.001`."""
        stems = {re.sub(r"\d+", "", text) for text in self.texts}
        is_numbered = all(re.search(r"\d\W*$", text) for text in self.texts)
        return not re.search(r"[^\W\d_]", "".join(stems)) or (is_numbered and len(stems) == 1)


def transcription(all_tiers: Sequence[Tier], wanted: str | None, name: str) -> list[Tier]:
    """One tier for each speaker."""
    filled = [tier.name for tier in all_tiers if tier.texts]
    if wanted:
        kinds = [tier for tier in all_tiers if wanted in (tier.kind, tier.name.partition("@")[0])]
        if kinds and wanted not in filled:
            return kinds
        names = tiers.named(wanted, [tier.name for tier in all_tiers], name, "tier")
        return [tier for tier in all_tiers if tier.name in names]
    found = _candidates(all_tiers)
    for pattern in (_SPEECH, _WORDS):
        if named := [tier for tier in found if tier.is_a(pattern) and not _is_part(tier, found)]:
            found = named
            break
    if filled and not (found and all(_are_speakers(*pair) for pair in combinations(found, 2))):
        raise tiers.unclear(name, "tier", filled)
    return found


def _candidates(all_tiers: Sequence[Tier]) -> list[Tier]:
    """The topmost tiers that hold words and are not known for annotation."""
    found = []
    # Each tier's children are visited once, even if a damaged file's parents run in a circle.
    children: dict[str | None, list[Tier]] = {}
    for tier in all_tiers:
        children.setdefault(tier.parent, []).append(tier)
    pending = children.pop(None, [])
    for tier in pending:
        if tier.is_a(_STRUCTURE) or tier.holds_labels():
            pending += children.pop(tier.name, [])
        elif not (tier.is_a(_ANNOTATION) or tier.has_fixed_values):
            found.append(tier)
    return [tier for tier in all_tiers if any(tier is each for each in found)]


def _is_part(tier: Tier, others: Sequence[Tier]) -> bool:
    """Whether it has word by word what another has whole, as FLEx's `word-txt` does."""
    return tier.is_a(_WORDS) and any(t.is_a(_SPEECH) and not t.is_a(_WORDS) for t in others)


def _are_speakers(first: Tier, second: Tier) -> bool:
    """As opposed to two renderings of the same speech, or speech and something else."""
    speakers = [tier.speaker or tier.name.partition("@")[2] for tier in (first, second)]
    are_speech = first.is_a(_SPEECH) and second.is_a(_SPEECH)
    if first.kind != second.kind and not are_speech:
        return False
    if all(speakers):
        return speakers[0] != speakers[1]
    if are_speech and _SPEAKER.sub("", first.name) == _SPEAKER.sub("", second.name):
        return True
    return 2 * len(first.spans & second.spans) < min(len(first.spans), len(second.spans))
