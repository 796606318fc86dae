"""Word-to-stem rules for the stemmer override filters of Elasticsearch and Solr."""

from collections import defaultdict
from pathlib import Path

from morphdb.export.files import write_lines
from morphdb.export.selection import Selection

FORMATS = ("elasticsearch", "solr")


def write(selection: Selection, output: Path, format: str) -> str:
    rows = selection.rows("stems")
    families = defaultdict(list)
    for word, stem in rows:
        families[stem].append(word)
    if format == "solr":
        lines = (f"{word}\t{stem}" for word, stem in rows)
    else:
        lines = (f"{', '.join(words)} => {stem}" for stem, words in sorted(families.items()))
    write_lines(selection.engine, {output: lines})
    return f"Wrote {output}: {len(rows):,} words with {len(families):,} stems."
