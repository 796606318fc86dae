"""All that Elasticsearch or Solr needs to turn text as typed into the lexicon's terms."""

from pathlib import Path

import regex

from morphdb.errors import UsageError
from morphdb.export import stems
from morphdb.export.analyzer import elasticsearch, solr
from morphdb.export.analyzer.steps import Chain, Filter, Replace, Rules
from morphdb.export.files import write_lines
from morphdb.export.selection import Selection
from morphdb.export.typings import Typings
from morphdb.spelling.characters import MODIFIER_APOSTROPHE

_WRITERS = {"elasticsearch": elasticsearch.files, "solr": solr.files}


def write(selection: Selection, folder: Path, format: str, terms: str) -> str:
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder} is a file. Give --output a folder, for the analyzer's files.")
    typings = Typings(selection.engine)
    rules = _as_mapped(_with_letter_apostrophes(stems.terms_of(selection, terms), typings), typings)
    written = stems.writable(rules, format)
    filters = _key_filters(selection) if terms == "keys" else [Rules()]
    chain = Chain(_mapping(typings), _token_pattern(typings), filters, written)
    files = _WRITERS[format](chain, folder.resolve().name)
    write_lines(selection.engine, {folder / name: lines for name, lines in files.items()})
    return f"Wrote {', '.join(files)} to {folder}: {stems.summary(rules, written, terms)}"


def _with_letter_apostrophes(rules: dict[str, str], typings: Typings) -> dict[str, str]:
    """Where words start or end with the apostrophe that is a letter, the mapping must spare it.
    Inside a word it stands for the plain one, so those words get a second rule."""
    if MODIFIER_APOSTROPHE not in typings.alphabet or typings.table.get(MODIFIER_APOSTROPHE) != "'":
        return rules
    del typings.table[MODIFIER_APOSTROPHE]
    return {word.replace("'", MODIFIER_APOSTROPHE): term for word, term in rules.items()} | rules


def _as_mapped(rules: dict[str, str], typings: Typings) -> dict[str, str]:
    """A word that the mapping changes is looked up as changed, unless that is a word already."""
    respelt = typings.respelt(rules)
    changed = {_folded(respelt[word]): rules[word] for word in respelt}
    return changed | {_folded(word): term for word, term in rules.items() if word not in respelt}


def _folded(word: str) -> str:
    """Lucene lowers each letter on its own, so it never gives a final sigma."""
    return word.replace("ς", "σ")


def _mapping(typings: Typings) -> dict[str, str]:
    """What the lower-case filter would not do anyway."""
    table = {typed: _folded(stored) for typed, stored in typings.table.items()}
    table |= {"ς": "σ"} if "ς" in typings.alphabet else {}
    return {t: stored for t, stored in sorted(table.items()) if len(t) > 1 or stored != t.lower()}


def _token_pattern(typings: Typings) -> str:
    """A word of the lexicon after the mapping, or a number, in Java's dialect."""
    is_word, letter = typings.rules.pattern.fullmatch, typings.letter
    signs = sorted(set(typings.convert(typings.rules.signs() + typings.alphabet)))
    signs = [sign for sign in signs if not regex.match(r"[\p{L}\p{M}]", sign)]
    first = _escaped("".join(c for c in signs if is_word(c + letter)))
    last = _escaped("".join(c for c in signs if is_word(letter + c)))
    inner = _escaped("".join(c for c in signs if is_word(letter + c + letter)))
    lead = f"[{first}]{{0,16}}+" if first else ""
    # The bounds keep a term within what an index holds.
    body = rf"[\p{{L}}\p{{M}}{last}]"
    return rf"{lead}\p{{L}}{body}{{0,255}}+(?:[{inner}]{body}{{1,255}}+){{0,16}}|\p{{N}}{{1,255}}"


def _key_filters(selection: Selection) -> list[Filter]:
    """The replacements change only what is longer than a key, and so nothing that a rule gave."""
    [(length, beginnings)] = selection.rows("key_shapes")
    filters: list[Filter] = [Rules()]
    if beginnings:
        lost = "|".join(map(_escaped, beginnings))
        pattern = f"^(?=.{{{length + 1}}})(?:{lost})(.{{3,}})$"
        filters += [Replace("prefix", pattern), Rules()]
    return [*filters, Replace("start", rf"^(?!\p{{N}}+$)(.{{{length}}}).+$")]


def _escaped(text: str) -> str:
    return "".join(f"\\{c}" if c.isascii() and not c.isalnum() else c for c in text)
