"""Word-to-term rules for the stemmer override filters of Elasticsearch and Solr."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from morphdb.export.files import write_lines
from morphdb.export.selection import Selection

FORMATS = ("elasticsearch", "solr")
TERMS = ("stems", "lexemes", "keys")
# Neither format has an escape for what starts a comment or parts a rule.
_SYNTAX = {"elasticsearch": re.compile("^#|,|=>"), "solr": re.compile("^#")}


def write(selection: Selection, output: Path, format: str, terms: str) -> str:
    rules = terms_of(selection, terms)
    written = writable(rules, format)
    write_lines(selection.engine, {output: lines(written, format)})
    return f"Wrote {output}: {summary(rules, written, terms)}"


def terms_of(selection: Selection, terms: str) -> dict[str, str]:
    if terms == "stems":
        return dict(selection.rows("stems"))
    selection.engine.lexemes.require()
    return dict(selection.rows("terms", terms=terms))


def writable(rules: Mapping[str, str], format: str) -> dict[str, str]:
    clashes = _SYNTAX[format].search
    return {word: term for word, term in rules.items() if not (clashes(word) or clashes(term))}


def lines(rules: Mapping[str, str], format: str) -> Iterator[str]:
    if format == "solr":
        return (f"{word}\t{term}" for word, term in rules.items())
    families = defaultdict(list)
    for word, term in rules.items():
        families[term].append(word)
    return (f"{', '.join(words)} => {term}" for term, words in sorted(families.items()))


def summary(rules: Mapping[str, str], written: Mapping[str, str], terms: str) -> str:
    text = f"{len(written):,} words with {len(set(written.values())):,} {terms}."
    if left := [word for word in rules if word not in written]:
        text += f" The format cannot hold {len(left):,} more, such as {left[0]}."
    return text
