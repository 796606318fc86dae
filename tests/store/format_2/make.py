"""How lexicon.duckdb.xz and answers.jsonl were made: `python -m tests.store.format_2.make`.

They stand for the files that users hold, so once format 2 is released they are never made again.
"""

import json
import lzma
import shutil
import tempfile
from contextlib import chdir
from pathlib import Path

import morphdb
from tests import toy
from tests.store.format_1 import make as first

HERE = Path(__file__).resolve().parent
CORPORA = HERE.parents[2] / "corpora"
# With a letter that the user named, an address, and spellings that format 1 parted.
TEXT = "Well-known walkers col·lected re-painted tables at https://example.org/walked today."


def build():
    toy.write_articles(Path("toy"))
    Path("more.txt").write_text(f"{TEXT}\n", encoding="utf-8")
    Path("respelt.txt").write_text(toy.word_list(toy.respelt_vocabulary()))
    lessons = (f"{''.join(morphs)}\t{' '.join(morphs)}\n" for morphs in first.LESSONS)
    Path("lessons.tsv").write_text("".join(lessons))
    for language in ("as", "bn", "en"):
        shutil.copytree(CORPORA / language, language)
    morphdb.build(["toy", "more.txt", "respelt.txt", "as", "bn", "en"], inner_letters="-")
    for source in ("lessons.tsv", CORPORA / "field" / "known.tsv", CORPORA / "field" / "texts"):
        morphdb.teach(source)


def questions(lexicon):
    yield from first.questions(lexicon)
    words = f"{first.SEEN} {first.UNSEEN} {TEXT}"
    yield {"text": words, "method": "primed", "granularity": 0.9}
    yield from ({"text": words, "format": each} for each in ("text", "lexemes", "keys", "jsonl"))


def main():
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        build()
        with morphdb.load() as lexicon:
            assert lexicon.sql("from taught.facts, taught.labels").fetchall(), "nothing was taught"
            records = [{"ask": q, "get": first.answer(lexicon, q)} for q in questions(lexicon)]
        (HERE / "lexicon.duckdb.xz").write_bytes(lzma.compress(Path("lexicon.duckdb").read_bytes()))
    lines = (json.dumps(record, ensure_ascii=False) + "\n" for record in records)
    (HERE / "answers.jsonl").write_text("".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
