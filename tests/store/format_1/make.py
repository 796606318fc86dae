"""How lexicon.duckdb.xz and answers.jsonl were made: `python -m tests.store.format_1.make`.

They stand for the files that users hold, so once format 1 is released they are never made again.
A new format gets a folder of its own.
"""

import json
import lzma
import shutil
import tempfile
from contextlib import chdir
from pathlib import Path

import morphdb
from tests import toy

HERE = Path(__file__).resolve().parent
SEEN = "Walkers talkers sang reporting kindness happily stopped the"
UNSEEN = "rewalking tabled Zorbers lemonly windowness horsetable snappily don’t নদীগুলোর বজাৰবোৰত"
# Model-labelled. -ers is one morph, unlike in chain's analyses, so there is something to learn.
LESSONS = [
    *((verb, ending) for verb in toy.VERBS[1:16] for ending in ("ers", "ed")),
    *((noun,) for noun in toy.NOUNS[:10]),
]


def build():
    toy.write_articles(Path("toy"))
    Path("respelt.txt").write_text(toy.word_list(toy.respelt_vocabulary()))
    Path("lessons.tsv").write_text("".join(f"{''.join(m)}\t{' '.join(m)}\n" for m in LESSONS))
    for language in ("as", "bn", "en"):
        shutil.copytree(HERE.parents[2] / "corpora" / language, language)
    morphdb.build(["toy", "respelt.txt", "as", "bn", "en"])
    morphdb.teach("lessons.tsv")


def analysis_record(analysis):
    return {
        "morphs": " ".join(analysis.morphs),
        "roles": " ".join(analysis.roles),
        "underlying": " ".join(analysis.underlying),
        "score": round(analysis.score, 3),
        "alternatives": [" ".join(other.morphs) for other in analysis.alternatives],
    }


def answer(lexicon, question):
    if "sql" in question:
        return json.loads(json.dumps(lexicon.sql(question["sql"]).fetchall()))
    if "text" in question:
        return lexicon.segment_text(**question)
    return analysis_record(lexicon.segment(**question))


def questions(lexicon):
    words = f"{SEEN} {UNSEEN}".split()
    samples = [Path(each, "village.txt").read_text(encoding="utf-8") for each in ("as", "bn", "en")]
    for method in lexicon.methods:
        yield from ({"word": word, "method": method} for word in words)
        yield from ({"word": word, "method": method, "nbest": 3} for word in ("Zorbers", "tabled"))
        yield from ({"text": text.split("\n\n")[0], "method": method} for text in samples)
    for method in ("taught", "chain"):
        for granularity in (0.1, 0.9):
            yield {"text": " ".join(words), "method": method, "granularity": granularity}
    yield {"text": " ".join(words), "format": "stems"}
    yield {"sql": "select value from metadata where key = 'format_version'"}
    yield {"sql": "select word, parent, affix, kind from chain.derivations where word = 'walkers'"}
    tables = "select schema_name, table_name from duckdb_tables() where schema_name <> 'internal'"
    for schema, table in sorted(lexicon.sql(tables).fetchall()):
        yield {"sql": f"select count(*) from {schema}.{table}"}


def main():
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        build()
        with morphdb.load() as lexicon:
            assert lexicon.sql("from taught.weights").fetchall(), "nothing was learnt"
            records = [{"ask": each, "get": answer(lexicon, each)} for each in questions(lexicon)]
        (HERE / "lexicon.duckdb.xz").write_bytes(lzma.compress(Path("lexicon.duckdb").read_bytes()))
    lines = (json.dumps(record, ensure_ascii=False) + "\n" for record in records)
    (HERE / "answers.jsonl").write_text("".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
