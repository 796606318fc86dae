"""Turns one running word and its morphemes into analyses of the lexicon's stored words."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum
from itertools import accumulate, pairwise
from typing import NamedTuple
from unicodedata import category

from morphdb.sources.facts import JOINTS
from morphdb.sources.interlinear.aligning import align
from morphdb.sources.interlinear.tokens import Morpheme
from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules

_ROLES = {
    **dict.fromkeys(["root", "stem", "bound root", "bound stem", "particle"], "root"),
    **dict.fromkeys(["prefix", "proclitic", "prefixing interfix"], "prefix"),
    **dict.fromkeys(["suffix", "enclitic", "suffixing interfix"], "suffix"),
}
KINDS = {*_ROLES, "infix", "infixing interfix", "circumfix", "clitic", "simulfix", "suprafix"}
KINDS |= {"phrase", "discontiguous phrase"}
_ZEROS = {"∅", "Ø", "⌀", "0", "^0", "*0"}
_INNER_JOINT = re.compile(f"(?<=[^{JOINTS}])[{JOINTS}]+(?=[^{JOINTS}])")
_DISCONTINUOUS = re.compile(r"\.\.|…|\s")


class Fault(Enum):
    """Why a word is left out, to follow "3 words"."""

    UNANALYSED = "with no morphemes"
    GUESSED = "with only the program's unconfirmed guess"
    UNLIKE = "whose morphemes are too unlike the word to align"
    INFIXED = "with an infix inside a morph"
    PHRASE = "analysed only as part of a phrase"
    TOO_LONG = f"of more than {MAX_WORD_LENGTH} characters"


class Analysed(NamedTuple):
    morphs: tuple[str, ...]
    roles: tuple[str, ...] | None
    underlying: tuple[str, ...]
    is_aligned: bool


class _Part(NamedTuple):
    form: str
    role: str | None
    underlying: str
    is_infix: bool


def analyse(
    words: Sequence[str], morphemes: Sequence[Morpheme], rules: WordRules, *, marks_affixes: bool
) -> list[Analysed] | Fault:
    """`words` are the stored words in a token: several if, say, a hyphen parts them.

    With `marks_affixes`, the file shows its affixes by hyphens, so what has none is a root.
    """
    surface = "".join(words)
    if len(surface) > MAX_WORD_LENGTH or sum(len(m.form) for m in morphemes) > 4 * MAX_WORD_LENGTH:
        return Fault.TOO_LONG
    if len(words) > 1 and any("phrase" in m.kind or " " in m.form for m in morphemes):
        return Fault.PHRASE
    parts = [part for m in morphemes for part in _parts(m, surface, rules, marks_affixes)]
    if not parts or any(m.form.strip(JOINTS) in ("***", "???") for m in morphemes):
        return Fault.UNANALYSED
    forms = [part.form for part in parts]
    is_aligned = "".join(forms) != surface
    if is_aligned and _hides_infix(parts, surface):
        return Fault.INFIXED
    roles = _completed([part.role for part in parts])
    shares = align(surface, forms, [role == "prefix" for role in roles or [""] * len(parts)])
    if shares is None or (roles and not _has_root(shares, roles)):
        return Fault.UNLIKE
    found = []
    edges = [0, *accumulate(map(len, shares))]
    for start, end in pairwise([0, *accumulate(map(len, words))]):
        clipped = [surface[max(a, start) : min(b, end)] for a, b in pairwise(edges)]
        kept = [at for at, morph in enumerate(clipped) if morph]
        # An affix that a hyphen sets off is no word to teach.
        if len(words) == 1 or not roles or _has_root(clipped, roles):
            morphs = tuple(clipped[at] for at in kept)
            deep = (
                parts[at].underlying if clipped[at] == shares[at] else clipped[at] for at in kept
            )
            own = tuple(roles[at] for at in kept) if roles else ("root",) * (len(kept) == 1)
            found.append(Analysed(morphs, own or None, tuple(deep), is_aligned))
    return found


def _parts(
    morpheme: Morpheme, surface: str, rules: WordRules, marks_affixes: bool
) -> Iterator[_Part]:
    bare = morpheme.form.strip(JOINTS)
    is_zero = bare in _ZEROS or bare == "ø"
    if is_zero and rules.normalise(bare) not in surface:
        return
    # `wa-toto` in one piece shows a cut, but not which side is the affix.
    pieces = [bare] if morpheme.kind or bare in surface else _INNER_JOINT.split(bare)
    role = _role(morpheme, marks_affixes) if len(pieces) == 1 else None
    is_infix = "infix" in morpheme.kind or (morpheme.leans_left and morpheme.leans_right)
    has_citation = len(pieces) == 1 and not _DISCONTINUOUS.search(morpheme.citation)
    for piece in pieces:
        if form := _stored(piece, surface, rules):
            citation = _stored(morpheme.citation.strip(JOINTS), surface, rules) * has_citation
            yield _Part(form, role, citation or form, is_infix)


def _stored(form: str, surface: str, rules: WordRules) -> str:
    """Without homograph numbers, brackets and whatever else the lexicon's words cannot hold."""
    # Some letters are stored otherwise at the edge of a word than inside it.
    spellings = [
        rules.normalise(form),
        rules.normalise(f"{form}x")[:-1],
        rules.normalise(f"x{form}x")[1:-1],
    ]
    spelt = next((each for each in spellings if each in surface), spellings[0])
    return "".join(c for c in spelt if category(c)[0] in "LM" or c in surface or c in rules.letters)


def _role(morpheme: Morpheme, marks_affixes: bool) -> str | None:
    """`affix` is one whose side its place must tell."""
    if morpheme.kind in _ROLES:
        return _ROLES[morpheme.kind]
    if morpheme.leans_left != morpheme.leans_right:
        return "suffix" if morpheme.leans_left else "prefix"
    if morpheme.leans_left or morpheme.kind.endswith(("fix", "clitic")):
        return "affix"
    return "root" if marks_affixes else None


def _completed(roles: list[str | None]) -> list[str] | None:
    """None unless every role is known, and together they make a word."""
    if None in roles or "root" not in roles:
        return None
    first, last = roles.index("root"), len(roles) - 1 - roles[::-1].index("root")
    if "suffix" in roles[:first] or "prefix" in roles[last:]:
        return None
    sides = ["prefix" if at < first else "suffix" for at in range(len(roles))]
    return [side if role == "affix" else str(role) for role, side in zip(roles, sides, strict=True)]


def _has_root(shares: Sequence[str], roles: Sequence[str]) -> bool:
    return any(share and role == "root" for share, role in zip(shares, roles, strict=True))


def _hides_infix(parts: list[_Part], surface: str) -> bool:
    """Whether an infix, which is listed beside its host, stands within it: -um- sulat, sumulat."""
    for at, infix in enumerate(parts):
        for host in parts[max(at - 1, 0) : at + 2] if infix.is_infix else ():
            splits = range(1, len(host.form))
            if any(host.form[:k] + infix.form + host.form[k] in surface for k in splits):
                return True
    return False
