"""Gold files: words and morphs as Morpho Challenge or Morfessor lists them, or interlinear."""

import os
import re
from collections.abc import Sequence
from itertools import pairwise, permutations, product
from pathlib import Path
from typing import NamedTuple, TypeAlias

from morphdb.errors import InputError
from morphdb.sources import cells
from morphdb.sources.facts import FORM as FACT_FORM
from morphdb.sources.facts import Fact, has_label, is_attempt, lost_to_formulas, parse_facts
from morphdb.sources.files import STDIN, display_name
from morphdb.sources.gold_word import GoldWord as GoldWord
from morphdb.sources.interlinear.reading import read_folder, read_interlinear
from morphdb.sources.notes import Notify, counted, excerpt
from morphdb.sources.small_files import read_text
from morphdb.spelling.words import MAX_TYPED_LENGTH, WordRules

_MAX_LINE_LENGTH = 20_000
_MAX_TITLE_LINES = 5
_SHOWN_FAULTS = 20
_BETWEEN_CELLS = re.compile(r'[\s,;"|\ufeff]+')
# Morpho Challenge 2010 writes `surface:label`, escapes a colon, and writes a null morph as `~`.
_LABEL = re.compile(r"(?<!\\):.*")
# Morfessor FlatCat tags each morph with its category.
_CATEGORY = re.compile(r"/(?:PRE|STM|SUF|ZZZ)$")
_HEADINGS = re.compile(
    r"(?i)(?:morph|segment|analys|gold|annotat|split|correct|answer|stem|root|prefix|suffix)"
)
_KIND_HEADINGS = {"kind", "type", "role"}
_FORM_HEADINGS = {"form", "forms"}
_MEANS_A_FACT = re.compile(r"(?i)^\W*\[|\b(?:(?:pre|suf|af)fix(?:es)?|roots?|whole)\b")
_SIGNS = re.compile(r'[,;"|#+]')
_RULES = (WordRules(), WordRules("tr"), WordRules("as"))

_Options: TypeAlias = tuple[tuple[str, ...], ...]
_Entry: TypeAlias = tuple[str, _Options]


class Teaching(NamedTuple):
    words: list[GoldWord]
    facts: list[Fact]


def read_gold(
    path: str | Path, encoding: str | None, notify: Notify, rules: WordRules | None = None
) -> list[GoldWord]:
    """The analysed words of a file, without its known facts."""
    words, facts = read_teaching(path, encoding, notify, rules)
    if not words:
        raise _wrong_lines(display_name(path), [], has_entries=False)
    if facts:
        notify(f"{display_name(path)}: leaving out {counted(len(facts), 'known fact')}.")
    return words


def read_teaching(
    path: str | Path, encoding: str | None, notify: Notify, rules: WordRules | None = None
) -> Teaching:
    """Every entry and fact, as typed and in order. All wrong lines are reported in one error."""
    name = display_name(path)
    rules = rules or _RULES[0]
    if path != STDIN and os.path.isdir(path):  # noqa: PTH112 (an empty Path is ".")
        return Teaching(read_folder(path, encoding, rules, notify), [])
    text = read_text(path, encoding, notify)
    if words := read_interlinear(text, name, rules, notify):
        return Teaching(words, [])
    lines = text.split("\n")
    reading = _read(lines, lines, rules)
    is_unread = reading.faults or not (reading.words or reading.facts)
    if is_unread and (columns := _columns(lines, len(reading.faults) > len(reading.words))):
        delimiter, picked = columns
        rows = (cells.split_cells(line, delimiter) for line in lines)
        narrowed = ["\t".join(row[i] for i in picked if i < len(row)) for row in rows]
        kept = [x if cells.is_comment(x) else y for x, y in zip(lines, narrowed, strict=True)]
        other = _read(kept, lines, rules)
        if len(other.words) + len(other.facts) > len(reading.words) + len(reading.facts):
            reading = other
            word, morphs = picked[0] + 1, picked[1] + 1
            notify(f"{name}: reading words from column {word} and morphs from column {morphs}.")
    has_entries = bool(reading.words or reading.facts)
    if lost := lost_to_formulas(lines):
        notify(
            f"{name}, line {', '.join(map(str, lost[:_SHOWN_FAULTS]))}: a spreadsheet took a cell "
            f"that starts with - or = for a formula, and its text is lost. {FACT_FORM}"
        )
    if reading.faults or not has_entries:
        raise _wrong_lines(name, reading.faults or reading.titles, has_entries=has_entries)
    for number, line in reading.titles:
        notify(f"{name}, line {number}: skipping {excerpt(line)} as a title.")
    for number, remark in reading.remarks[:1]:
        notify(
            f"{name}, line {number}: taking {excerpt(remark)} as a remark, like all that follows "
            "the cell with a fact's forms."
        )
    return Teaching(reading.words, reading.facts)


class _Reading(NamedTuple):
    words: list[GoldWord]
    facts: list[Fact]
    titles: list[tuple[int, str]]
    remarks: list[tuple[int, str]]
    faults: list[tuple[int, str]]


def _read(lines: list[str], as_typed: list[str], rules: WordRules) -> _Reading:
    words, facts, titles, remarks, faults = reading = _Reading([], [], [], [], [])
    for number, (line, typed) in enumerate(zip(lines, as_typed, strict=True), 1):
        if entry := _parse_with_signs(line, rules):
            words.append(GoldWord(*entry, number))
            continue
        tokens = _tokens(line)
        if not tokens or tokens[0].startswith(("#", "```")) or cells.is_comment(line):
            continue
        is_top = not words and not facts
        if entry := _parse(line, tokens, (rules, *_RULES)):
            words.append(GoldWord(*entry, number))
        elif known := parse_facts(line, number) or parse_facts(typed, number):
            facts += known.facts
            remarks += [(number, known.remark)] if known.remark else []
        elif is_attempt(line):
            faults.append((number, typed))
        elif _is_header(tokens):
            # Whatever stands above a header is a title.
            if is_top and len(faults) <= _MAX_TITLE_LINES:
                titles += faults
                faults.clear()
        elif is_top and len(titles) < _MAX_TITLE_LINES and _is_title(line, tokens):
            titles.append((number, typed))
        else:
            faults.append((number, typed))
    return reading


def _columns(lines: list[str], is_mostly_wrong: bool) -> tuple[str, list[int]] | None:
    """The delimiter, and the columns of the word and its morphs, in a table that has others."""
    top = [line for line in lines[:200] if line.strip() and not cells.is_comment(line)]
    for line, delimiter in product(top[: _MAX_TITLE_LINES + 1], "\t;,"):
        names = [cells.heading(cell) for cell in cells.split_cells(line, delimiter)]
        words = [i for i, name in enumerate(names) if name in cells.WORD_HEADINGS]
        morphs = [i for i, name in enumerate(names) if _HEADINGS.match(name)]
        if kinds := [i for i, name in enumerate(names) if name in _KIND_HEADINGS and not morphs]:
            words, morphs = kinds, [i for i, name in enumerate(names) if name in _FORM_HEADINGS]
        if words and morphs:
            return delimiter, [words[0], *morphs]
    # Without a header, a cell that is left out could be a mistyped analysis: not so on most lines.
    top = [line for line in top if not (has_label(line) or parse_facts(line, 0))]
    for delimiter in "\t;," if is_mostly_wrong else "":
        rows = [cells.split_cells(line, delimiter) for line in top]
        for word, morphs_at in permutations(range(4), 2):
            pairs = [
                f"{row[word]}\t{row[morphs_at]}" for row in rows if len(row) > max(word, morphs_at)
            ]
            if 2 * len(pairs) > len(rows) and looks_like_gold(pairs):
                return delimiter, [word, morphs_at]
    return None


def looks_like_gold(lines: Sequence[str]) -> bool:
    """Whether most lines are a word followed by its morphs, and some have several."""
    entries = analysed = total = 0
    for line in lines[:200]:
        tokens = _tokens(line)
        if not tokens or tokens[0].startswith("#") or _is_header(tokens):
            continue
        total += 1
        # Morfessor's own segmentations are `count morph + morph`, without the word.
        is_model = re.fullmatch(r"\d+ \S+(?: \+ \S+)*\s*", line) is not None
        entry = None if is_model else _parse(line, tokens)
        entries += is_model or entry is not None
        analysed += " + " in line if is_model else bool(entry and len(entry[1][0]) > 1)
        if total > _MAX_TITLE_LINES + 2 * entries:
            return False
    return analysed > 0 and 20 * analysed >= entries and entries >= 0.6 * total


def _tokens(line: str) -> list[str]:
    return [token for token in _BETWEEN_CELLS.split(line[:_MAX_LINE_LENGTH]) if token]


def _parse_with_signs(line: str, rules: WordRules) -> _Entry | None:
    """A word of this lexicon that holds what otherwise parts cells or starts a comment: צה"ל."""
    if not _SIGNS.search(line) or len(line) > _MAX_LINE_LENGTH:
        return None
    for delimiter in "\t" if "\t" in line else ",; ":
        word, *rest = cells.split_cells(line, delimiter) or [""]
        signs = set(_SIGNS.findall(word))
        if signs and rules.pattern.fullmatch(word):
            between = "".join({",", ";", "+"} - signs)
            if options := _spell(word, re.findall(rf"[^\s{between}]+", " ".join(rest)), [rules]):
                return word, options
    return None


def _parse(line: str, tokens: list[str], spellings: Sequence[WordRules] = _RULES) -> _Entry | None:
    """A word, then morphs that spell it once or several times over: one analysis each time.

    So it does not matter whether a comma parts two analyses or two cells of a spreadsheet.
    """
    # A column of row numbers, counts or scores is no part of an analysis.
    while len(tokens) > 2 and cells.is_number(tokens[0]) and not tokens[0].startswith(tokens[1]):
        tokens = tokens[1:]
    word, *rest = tokens
    if "#" not in word:
        rest = rest[: next((i for i, token in enumerate(rest) if token[0] == "#"), len(rest))]
    while len(rest) > 1 and cells.is_number(rest[-1]) and not word[-1].isdigit():
        rest.pop()
    if not rest or len(line) > _MAX_LINE_LENGTH:
        return None
    plain = [morph for token in rest for morph in token.split("+") if morph]
    options = _spell(word, plain, spellings) or _spell(word, rest, spellings)
    if not options:
        bare = [_CATEGORY.sub("", _LABEL.sub("", token)).replace("\\:", ":") for token in rest]
        options = _spell(word, [m for m in bare if m not in ("", "~", "+")], spellings)
    return (word, options) if options else None


def _spell(word: str, morphs: list[str], spellings: Sequence[WordRules]) -> _Options | None:
    options: dict[tuple[str, ...], None] = {}
    start = 0
    joined = ""
    for end, morph in enumerate(morphs, 1):
        joined += morph
        if joined == word:
            option: tuple[str, ...] | None = tuple(morphs[start:end])
        elif len(joined) > min(2 * len(word) + 8, MAX_TYPED_LENGTH + len(word)):
            return None
        else:
            option = _respell(word, joined, morphs[start:end], spellings)
        if option:
            options[option] = None
            start, joined = end, ""
    return tuple(options) if start == len(morphs) else None


def _respell(
    word: str, joined: str, morphs: list[str], spellings: Sequence[WordRules]
) -> tuple[str, ...] | None:
    """The word cut like morphs that differ from it only in case or in how it was typed."""
    if word.isascii() and joined.isascii() and len(word) != len(joined):
        return None
    for rules in spellings:
        if rules.normalise(joined) == rules.normalise(word):
            cuts = [len(rules.normalise("".join(morphs[:end]))) for end in range(1, len(morphs))]
            edges = sorted({0, *rules.typed_offsets(word, cuts), len(word)})
            return tuple(word[a:b] for a, b in pairwise(edges))
    return None


def _is_header(tokens: list[str]) -> bool:
    names = [cells.heading(token) for token in tokens]
    if names[0] in _KIND_HEADINGS and _FORM_HEADINGS & {*names[1:2]}:
        return True
    return any(name in cells.WORD_HEADINGS for name in names[:2]) and any(
        map(_HEADINGS.match, names[1:])
    )


def _is_title(line: str, tokens: list[str]) -> bool:
    """A first line that is not even an attempt at an analysis, which would resemble its word."""
    word, *rest = (token.casefold() for token in tokens)
    joined = "".join(rest).replace("+", "")
    if not rest or joined[:2] == word[:2] or joined[-2:] == word[-2:]:
        return not rest and (tokens[0].istitle() or not _RULES[0].pattern.fullmatch(word))
    return "\t" not in line.strip() or (len(rest) == 1 and not tokens[0].islower())


def _wrong_lines(name: str, faults: list[tuple[int, str]], *, has_entries: bool) -> InputError:
    form = "Write each as a word, a tab and its morphs, as in 'walkers<TAB>walk er s'."
    if not faults:
        return InputError(f"{name} has no analysed words. {form}")
    shown = [
        f"  line {number}: {excerpt(line)}: {_fault(line)}"
        for number, line in faults[:_SHOWN_FAULTS]
    ]
    if rest := [str(number) for number, _ in faults[_SHOWN_FAULTS:]]:
        shown.append(f"  and lines {', '.join(rest[:200])}{', ...' * (len(rest) > 200)}")
    if any(_MEANS_A_FACT.search(line) for _, line in faults):
        form += f" {FACT_FORM}"
    verdict = "" if has_entries else " and no right one, so it may not be a gold file"
    summary = f"{name} has {counted(len(faults), 'wrong line')}{verdict}. {form}"
    return InputError("\n".join([summary, *shown]))


def _fault(line: str) -> str:
    if is_attempt(line):
        return "a hyphen is missing, or on the wrong side for this kind"
    if re.fullmatch(r"\W*\[[^]]*\]\W*", line):
        return "no forms follow the kind, on the same line"
    return "the morphs do not join to the word" if len(_tokens(line)) > 1 else "no morphs"
