"""Gives each word of a text its usual analysis, and tells what could not be used."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial

from morphdb.errors import InputError
from morphdb.sources.facts import JOINTS
from morphdb.sources.gold_word import GoldWord
from morphdb.sources.interlinear.analysing import Analysed, Fault, analyse
from morphdb.sources.interlinear.tokens import Token
from morphdb.sources.notes import Notify, counted, excerpt
from morphdb.spelling.words import WordRules

_SHOWN = 5


def usual_analyses(
    texts: Mapping[str, Sequence[Token]], name: str, rules: WordRules, notify: Notify
) -> list[GoldWord]:
    """One entry for each distinct word, in its stored form. `texts` are by their files' names."""
    tokens = [
        token._replace(file=file) if file != name else token
        for file, text in texts.items()
        for token in text
    ]
    marks_affixes = any(
        m.kind or (m.form.strip(JOINTS) and (m.leans_left or m.leans_right))
        for token in tokens
        for m in token.morphemes
    )
    analysed = cache(partial(analyse, rules=rules, marks_affixes=marks_affixes))
    votes: dict[str, Counter[Analysed]] = {}
    lines: dict[str, int] = {}
    faults: dict[str, tuple[Fault, Token]] = {}
    parted: dict[str, Token] = {}
    for token in tokens:
        words = tuple(map(rules.normalise, rules.pattern.findall(token.text)))
        if not words:
            continue
        found = Fault.GUESSED if token.is_guess else analysed(words, token.morphemes)
        if isinstance(found, Fault):
            for word in words:
                if word not in faults or (token.morphemes and not faults[word][1].morphemes):
                    faults[word] = found, token
            continue
        if len(words) > 1 and " " not in token.text:
            parted.setdefault(token.text, token)
        for each in found:
            word = "".join(each.morphs)
            votes.setdefault(word, Counter())[each] += 1
            lines.setdefault(word, token.line)

    losses = list(_losses([fault for word, fault in faults.items() if word not in votes]))
    if not votes:
        advice = "Export or save the text with its morphemes."
        raise InputError("\n  ".join([f"{name} has no analysed words. {advice}", *losses]))
    usual = {word: _usual(counts) for word, counts in votes.items()}
    notify(f"{name}: {_summary(votes, usual)}")
    for loss in losses:
        notify(f"{name}: {loss}")
    if parted:
        notify(
            f"{name}: {counted(len(parted), 'word')} with a sign that parts words in this lexicon, "
            f"read part by part: {_examples(list(parted.values()))}. If the sign is a letter, "
            "build with --letters or --inner-letters."
        )
    return [
        GoldWord(word, (each.morphs,), lines[word], each.roles, each.underlying)
        for word, each in usual.items()
    ]


def _usual(counts: Counter[Analysed]) -> Analysed:
    """The commonest cuts, with their commonest roles and forms. Of equals, the first met."""
    cuts: Counter[tuple[str, ...]] = Counter()
    for each, count in counts.items():
        cuts[each.morphs] += count
    [(morphs, _)] = cuts.most_common(1)
    return next(each for each, _ in counts.most_common() if each.morphs == morphs)


def _summary(votes: dict[str, Counter[Analysed]], usual: dict[str, Analysed]) -> str:
    summary = f"read {counted(len(votes), 'distinct word')} from the morpheme tier."
    if aligned := sum(each.is_aligned for each in usual.values()):
        summary += f" Aligned {aligned:,} whose morphemes do not join to the word."
    if varied := sum(len({each.morphs for each in counts}) > 1 for counts in votes.values()):
        summary += f" Took the commonest cuts of {varied:,} cut in several ways."
    return summary


def _losses(faults: list[tuple[Fault, Token]]) -> Iterator[str]:
    for kind in Fault:
        if tokens := [token for fault, token in faults if fault is kind]:
            yield f"left out {counted(len(tokens), 'word')} {kind.value}: {_examples(tokens)}."


def _examples(tokens: list[Token]) -> str:
    distinct = list(dict.fromkeys(tokens))
    shown = []
    for token in distinct[:_SHOWN]:
        forms = " ".join(each.form for each in token.morphemes)
        analysis = f" as {excerpt(forms)}" if forms not in ("", token.text) else ""
        place = f"{token.file}, line {token.line}".removeprefix(", ")
        shown.append(f"{excerpt(token.text)}{analysis} ({place})")
    return ", ".join(shown) + ", .." * (len(distinct) > _SHOWN)
