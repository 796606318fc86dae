import pytest

import morphdb


def test_suggest_edit_teach_segment_explain_forget(cli, db):
    assert cli("suggest", "-n", 30, "--output", "todo.tsv").stdout == ""
    lines = [line.split("\t") for line in (db.parent / "todo.tsv").read_text().splitlines()]
    words = [word for word, _ in lines]
    assert len(set(words)) == 30
    with morphdb.load(db) as lexicon:
        guesses = lexicon.segment_text("\n".join(words), separator=" ")
    assert guesses.splitlines() == [morphs for _, morphs in lines]

    edited = "".join(f"{word};{word[0]}+{word[1:]}\r\n" for word in words) + "[root];walk"
    (db.parent / "todo.csv").write_text(edited, encoding="utf-16", newline="")
    report = cli("teach", "todo.csv").stdout
    assert "Taught 30 new words" in report and "before" in report and "after" in report
    assert "holds 1 known fact" in report
    assert cli("segment", stdin="Zorgle").stdout == "Z+orgle"
    explained = cli("explain", words[0], "zorgle").stdout
    assert "always cut as taught" in explained and "z + orgle has probability" in explained

    assert "Forgot 30 taught words and 1 known fact" in cli("teach", "--forget").stdout
    assert cli("segment", stdin="walking").stdout == "walk+ing"


@pytest.mark.parametrize(
    ("arguments", "stdin", "status", "message"),
    [
        (["teach"], "", 2, "--forget"),
        (["teach", "absent.tsv"], "", 1, "absent.tsv"),
        (["teach", "-", "--db", "absent.duckdb"], "walks\twalk s\n", 1, "no lexicon"),
        (["teach", "-"], "", 1, "no analysed words"),
        (["teach", "-", "--forget"], "walks\twalk s\ntalks\ttalk z\n", 1, "line 2"),
        (["teach", "-"], f"walks\twalk s\n{'a' * 101}\t{'a' * 101}\n", 1, "line 2"),
        (["teach", "-"], "walks\twalk s\n[prefix]\t<b>un\n", 1, "line 2"),
        (["suggest", "-n", "0"], "", 2, "1 or more"),
    ],
)
def test_a_mistake_is_named_and_nothing_changes(cli, db, arguments, stdin, status, message):
    before = db.read_bytes()
    assert message in cli(*arguments, stdin=stdin, status=status).stderr
    assert db.read_bytes() == before
    assert list(db.parent.iterdir()) == [db]
