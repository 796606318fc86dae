"""Puts what the lexicon holds about a word's morphs into sentences."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX, Analysis
from morphdb.methods.dasgupta_ng.candidates import substrings
from morphdb.methods.dasgupta_ng.lattice import Piece, Pieces
from morphdb.methods.dasgupta_ng.settings import Settings
from morphdb.store.database import Row
from morphdb.store.tables import Tables


class Attachment(NamedTuple):
    word: str
    base: str
    affix: str
    side: str
    wrfr: float
    support: float | None
    confidence: float
    reason: str | None


_SELECTS = {
    "words": "select word, frequency from main.words",
    "attachments": f"select {', '.join(Attachment._fields)} from dasgupta_ng.attachments",
    "compounds": "select word, head, tail, reason from internal.dasgupta_ng_compounds",
    "affixes": "select affix, side, bases from dasgupta_ng.affixes",
    "roots": "select root, reason from dasgupta_ng.roots",
    "unseen": "select root, suffixes from internal.dasgupta_ng_unseen_roots",
    "composites": (
        "select suffix, first, underlying, second, similarity "
        "from dasgupta_ng.composite_suffixes where kept"
    ),
    "rules": (
        "select suffix, kind, old, new, frequency, example "
        "from dasgupta_ng.orthographic_rules where kept"
    ),
    "similar": (
        "select suffix, weight, other from dasgupta_ng.suffix_pairs where weight is not null"
    ),
}
_WHY_NO_ROOT = {
    "suffix": "it is another word plus a suffix",
    "prefix": "it is a prefix plus another word",
    "compound": "it is two words",
    "spelling change": "it is a respelt root plus a suffix",
    "unseen root": "it is an inferred root plus a suffix",
    "rare or short": "it is too rare or too short",
}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


class Evidence:
    """The rows that bear on one word and the strings in it."""

    def __init__(self, tables: Tables, settings: Settings, word: str) -> None:
        self._tables = tables
        self._settings = settings
        self.word = word
        strings = set(substrings([word]))
        self._frequencies = self._seen(strings)
        words = self._frequencies
        rows = tables.matching(_SELECTS["attachments"], "word", words)
        self.attachments = [Attachment(*row) for row in sorted(rows, key=lambda row: row[:4])]
        self.compounds = sorted(tables.matching(_SELECTS["compounds"], "word", words))

    def of(self, analysis: Analysis, pieces: Pieces, *, is_covered: bool) -> list[str]:
        """On the word as a whole, on each morph in turn, then on composite suffixes."""
        sentences = list(self._on_word(analysis, is_covered))
        start = 0
        for place, (morph, role) in enumerate(zip(analysis.morphs, analysis.roles, strict=True)):
            if role == ROOT:
                if is_covered:
                    sentences += self._on_root(analysis, place, Piece._make(pieces[morph]))
                root_start = start
            elif role == PREFIX:
                sentences += self._on_prefix(morph, self.word[start:])
            else:
                base = self.word[root_start:start]
                sentences += self._on_suffix(morph, analysis.underlying[place], base)
            start += len(morph)
        sentences += self._on_composites(analysis)
        return list(dict.fromkeys(sentences))

    def objection(self, attachment: Attachment) -> str:
        """Why induction rejected an attachment, starting with the name of the test."""
        base, affix = attachment.base, _dashed(attachment.affix, attachment.side)
        if attachment.reason == "frequency ratio":
            is_suffix = attachment.side == SUFFIX
            limit = self._settings.suffix_wrfr if is_suffix else self._settings.prefix_wrfr
            detail = f"{self._ratio(attachment)}, and the limit is {limit:g}"
        elif attachment.reason == "chance":
            detail = (
                f"taking {affix} off leaves a word as short as {base} mostly by luck "
                f"(confidence {attachment.confidence:.2f})"
            )
        else:
            detail = (
                f"{self._ratio(attachment)}, and {base} takes too few suffixes like {affix} "
                f"(support {attachment.support:.1f})"
            )
        return f"{attachment.reason}: {detail}"

    def _on_word(self, analysis: Analysis, is_covered: bool) -> Iterator[str]:
        if self.word not in self._frequencies:
            yield f"{self.word} is not in the corpus, so only its pieces give evidence."
        else:
            [(_, reason)] = self._rows("roots", "root", self.word)
            if reason:
                yield f"{self.word} is no root: {_WHY_NO_ROOT[reason]}."
        if not is_covered and len(analysis.morphs) == 1:
            yield "No known roots and affixes cover it, so it stays whole."
        elif not is_covered:
            root = analysis.morphs[0]
            yield (
                f"No known roots and affixes cover it. {root} is a guess: it is what the longest "
                f"reliable suffix, -{self.word[len(root) :]}, leaves."
            )

    def _on_root(self, analysis: Analysis, place: int, piece: Piece) -> Iterator[str]:
        morph, source = analysis.morphs[place], analysis.underlying[place]
        if source != morph:
            [(_, frequency)] = self._rows("words", "word", source)
            yield f"{morph} is a spelling of the root {source}, seen {counted(frequency, 'time')}."
            yield from self._on_rule(source, morph, analysis.underlying[place + 1])
        elif piece.standing == "free":
            seen = counted(self._frequencies[morph], "time")
            yield f"{morph} is a root: it is seen {seen}, and no accepted step derives it."
        else:
            [(_, suffixes)] = self._rows("unseen", "root", morph)
            yield f"{morph} is rare or absent alone, but a root before {_listed(suffixes)}."

    def _on_rule(self, source: str, spelling: str, suffix: str) -> Iterator[str]:
        for _, kind, old, new, frequency, example in self._rows("rules", "suffix", suffix):
            gained = source[-1] if kind == "doubling" else new
            if source.endswith(old) and source.removesuffix(old) + gained == spelling:
                change = {
                    "replacement": f"a final {old} becomes {new}",
                    "deletion": f"a final {old} is dropped",
                    "insertion": f"{new} is inserted",
                    "doubling": "the last character is doubled",
                }[kind]
                yield (
                    f"Spelling rule: {change} before -{suffix}, as in {example}; "
                    f"learnt from {counted(frequency, 'word')}."
                )

    def _on_prefix(self, prefix: str, rest: str) -> Iterator[str]:
        yield self._on_affix(prefix, PREFIX)
        for each in self.attachments:
            if (each.side, each.affix) == (PREFIX, prefix) and rest.startswith(each.word):
                yield self._on_attachment(each)

    def _on_suffix(self, spelling: str, suffix: str, base: str) -> Iterator[str]:
        yield self._on_affix(suffix, SUFFIX)
        for each in self.attachments:
            if (each.side, each.base, each.affix) == (SUFFIX, base, spelling):
                yield self._on_attachment(each)
        rows = self._rows("similar", "suffix", suffix)
        similar = [other for _, _, other in sorted(rows, key=lambda row: (-row[1], row[2]))]
        seen = self._seen(base + other for other in similar)
        taken = [other for other in similar if base + other in seen]
        if taken:
            yield f"Of the suffixes most like -{suffix}, {base} also takes {_listed(taken)}."
        elif similar:
            yield f"{base} takes none of the suffixes most like -{suffix}: {_listed(similar[:3])}."

    def _on_affix(self, affix: str, side: str) -> str:
        bases = {row[1]: row[2] for row in self._rows("affixes", "affix", affix)}.get(side)
        if bases is None:
            return f"{_dashed(affix, side)} is a word that starts a longer suffix."
        return f"{_dashed(affix, side)} is a {side} of {counted(bases, 'word')}."

    def _on_attachment(self, attachment: Attachment) -> str:
        if attachment.reason:
            return (
                f"{attachment.word} from {attachment.base} was rejected, though no better cover "
                f"exists. The test was {self.objection(attachment)}."
            )
        return f"{self._ratio(attachment)}: accepted."

    def _on_composites(self, analysis: Analysis) -> Iterator[str]:
        morphs, roles = analysis.morphs, analysis.roles
        runs = {
            "".join(morphs[start:end]): morphs[start:end]
            for start in range(len(morphs))
            for end in range(start + 2, len(morphs) + 1)
            if set(roles[start:end]) == {SUFFIX}
        }
        rows = self._tables.matching(_SELECTS["composites"], "suffix", runs)
        for suffix, first, underlying, second, similarity in sorted(rows):
            if not any("".join(runs[suffix][:end]) == first for end in range(len(runs[suffix]))):
                continue
            reason = f"it is itself the word {first} with a suffix"
            if similarity is not None:
                reason = f"{similarity:.0%} of its bases take -{underlying} too"
            yield f"-{suffix} is composite, -{underlying} + -{second}: {reason}."
            if first != underlying:
                yield from self._on_rule(underlying, first, second)

    def _ratio(self, attachment: Attachment) -> str:
        word, base = attachment.word, attachment.base
        return (
            f"{word} is seen {counted(self._frequencies[word], 'time')} and its base {base} "
            f"{self._frequencies[base]:,}, a frequency ratio (WRFR) of {attachment.wrfr:.3g}"
        )

    def _seen(self, strings: Iterable[str]) -> dict[str, int]:
        return dict(self._tables.matching(_SELECTS["words"], "word", strings))

    def _rows(self, select: str, key: str, value: str) -> list[Row]:
        return sorted(self._tables.matching(_SELECTS[select], key, [value]))


def _dashed(affix: str, side: str) -> str:
    return f"{affix}-" if side == PREFIX else f"-{affix}"


def _listed(suffixes: list[str]) -> str:
    return ", ".join(f"-{suffix}" for suffix in suffixes)
