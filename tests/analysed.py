"""Gives a lexicon chosen analyses, so that a test of what reads them hangs on no method."""

import duckdb

from morphdb.methods import default_settings
from morphdb.pipeline.templates import template


def replace_words(db, entries, lang=None):
    """`entries` maps morphs, as in `re- deni:deny -es`, to frequencies."""
    with duckdb.connect(db) as connection:
        [(methods,)] = connection.sql("select list(distinct method) from analyses").fetchall()
        connection.execute("delete from words; delete from analyses; delete from morphemes")
        connection.execute("update metadata set value = ? where key = 'lang'", [lang])
        for entry, frequency in entries.items():
            parts = entry.split()
            roles = [
                "suffix" if p[0] == "-" else "prefix" if p[-1] == "-" else "root" for p in parts
            ]
            morphs = [part.strip("-").split(":")[0] for part in parts]
            underlying = [part.strip("-").split(":")[-1] for part in parts]
            word = "".join(morphs)
            connection.execute("insert into words values (?, ?)", [word, frequency])
            connection.execute(
                "insert into analyses (method, word, morphs, roles, underlying) "
                "select unnest(?), ?, ?, ?, ?",
                [methods, word, morphs, roles, underlying],
            )
        morphemes = template("lexicon.morphemes").render(
            default_settings(), lambda name: template(name).relation(), None
        )
        connection.execute(f"insert into morphemes {morphemes}")
