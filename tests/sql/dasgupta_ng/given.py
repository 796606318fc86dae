"""Short ways to write the inputs of the method's tables."""

from tests.sql.sharma.given import flat, rows

__all__ = ["affixes", "corpus", "flat", "options", "rows"]


def options(**values):
    return {"dasgupta_ng": values}


def corpus(text):
    """`walk:9 walks` as the table of words; a frequency is 1 unless given."""
    entries = (each.partition(":") for each in text.split())
    return {"corpus.words": {word: int(count or 1) for word, _, count in entries}}


def affixes(text, reliability=1.0):
    """`re- -s:40 -ed` as the kept affixes; one has 2 bases unless given."""
    entries = (each.partition(":") for each in text.split())
    values = [
        (form.strip("-"), "suffix" if form[0] == "-" else "prefix", int(n or 2), reliability, True)
        for form, _, n in entries
    ]
    return {"dasgupta_ng.affixes": rows("affix side bases reliability kept", *values)}
