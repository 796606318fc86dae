"""Spark against the embedded engine, on one Spark that listens on 127.0.0.1 only."""

import bz2
import gzip
import json
import re
from pathlib import Path

import duckdb
import pytest

import morphdb
from morphdb.counting import spark_session
from morphdb.counting.counts_output import count_corpus
from morphdb.errors import InputError
from morphdb.sources.reading import ReadOptions

MISSING = spark_session.missing_requirement()
pytestmark = [
    pytest.mark.skipif(MISSING is not None, reason=f"Spark tests need {MISSING}"),
    pytest.mark.xdist_group("spark"),
]

MASTER = "local[1]"
DOCS = Path(__file__).resolve().parents[2] / "docs" / "spark.md"
TEXT = (
    "\ufeffবিষ\u09dfে বিষ\u09af\u09bcে চ\u09c7\u09beখ চ\u09be\u09c7খ\u09f7ঘরত ঘৰত। হ\u2019ল হ'ল\r\n"
    "জগত্\u200d বই\u00adগুলি Boats\u2028rowed,\0rowed 3rd İzmir 𐌰𐌹\r" + "a" * 200 + "\n"
)


@pytest.fixture(scope="module")
def spark():
    with pytest.MonkeyPatch.context() as patch:
        # A short-lived Java starts much sooner without its optimising compiler.
        patch.setenv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        patch.setenv("SPARK_LOCAL_IP", spark_session.LOOPBACK)
        with spark_session.session(MASTER) as session:
            assert session.conf.get("spark.driver.bindAddress") == "127.0.0.1"
            assert session.sparkContext.uiWebUrl is None
            yield session


def counts(sources, **options):
    summary = count_corpus(sources, Path("out.parquet"), **options)
    return duckdb.connect().execute("from 'out.parquet'").fetchall(), "\n".join(summary.lines)


def test_both_engines_count_alike(spark, write, parquet):
    records = [{"text": TEXT}, {"text": None}, {"id": 3}, {"text": ["listed\nnext", "part"]}]
    write("c/a [1], {b}* 5%.txt", TEXT)
    write("c/b.txt.gz", gzip.compress(TEXT.encode()))
    write("c/c.jsonl.bz2", bz2.compress("\n".join(map(json.dumps, records)).encode()))
    parquet("c/lang=as/d.parquet", "select unnest([?, null]) as text", TEXT)
    # Spark would hide, garble or miscount these.
    write("c/_e.txt", TEXT)
    write("c/f.txt", TEXT.encode("utf-16"))
    write("c/g.txt", "7 boats\n1 listed\n1 rare\n")
    embedded, said = counts(["c"], lang="as", min_frequency=2)
    on_spark, spark_said = counts(["c"], lang="as", min_frequency=2, master=MASTER)
    assert on_spark == embedded
    assert {("ঘৰত", 12), ("boats", 13), ("listed", 2)} <= set(on_spark)
    assert "rare" not in dict(on_spark)
    assert spark_said.count("on Spark") == 3
    assert said.splitlines()[-1] == spark_said.splitlines()[-1]


def test_both_engines_follow_the_same_word_rules(spark, write):
    write("a.txt", 'ka1-ni2, col·legi (https://a.org/x-y) a@b.org צה"ל "o`z" tog‘ 12-3\n')
    options = {"lang": "uz", "letters": "12", "inner_letters": "-"}
    words = {"ka1-ni2", "col·legi", 'צה"ל', "oʻz", "togʻ"}
    for master in (None, MASTER):
        assert dict(counts(["a.txt"], master=master, **options)[0]) == dict.fromkeys(words, 1)


def test_a_url_is_listed_by_spark_and_the_floor_follows_normalising(spark, write, tmp_path):
    write("a dump/part 1.jsonl", '{"content": "Boat rare"}\n{"content": "boat."}\n')
    url = f"file://{tmp_path}/a dump"
    options = ReadOptions(text_column="content")
    assert counts([url], options=options, min_frequency=2, master=MASTER)[0] == [("boat", 2)]
    with pytest.raises(InputError, match=r"no column 'text'\. Its columns are 'content'"):
        counts([url], master=MASTER)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.txt", b"The boat rows on.\n" * 5000 + b"caf\xe9\n", r"a\.txt is not valid UTF-8"),
        ("a.jsonl", b'{"text": "a"}\n' * 99 + b'{"text": "b\n', r"cannot read .*a\.jsonl"),
    ],
    ids=["bytes", "json"],
)
def test_what_spark_would_pass_over_is_refused(spark, write, name, content, message):
    with pytest.raises(InputError, match=message):
        counts([write(name, content)], master=MASTER)


def test_the_documented_recipe_segments_a_data_frame(spark, write):
    stems = ["walk", "jump", "paint", "climb", "talk", "kick", "lift", "pull", "push", "work"]
    stems += [
        stem + other for stem in ("back", "door", "hill") for other in ("mark", "post", "land")
    ]
    forms = [(stem + end, 9 if end else 40) for stem in stems for end in ("", "s", "ed", "ing")]
    morphdb.build(write("a.txt", "".join(f"{n} {word}\n" for word, n in forms)), methods="sharma")
    with morphdb.load() as lexicon:
        expected = lexicon.segment_text("Painted, climbing.")
    assert "+" in expected
    recipe = {}
    exec(re.search(r"```python\n(.*?)```", DOCS.read_text(encoding="utf-8"), re.S)[1], recipe)
    frame = recipe["with_segments"](spark.sql("values ('Painted, climbing.'), (null)").toDF("text"))
    Path("lexicon.duckdb").unlink()
    assert [row.segmented for row in frame.collect()] == [expected, None]
