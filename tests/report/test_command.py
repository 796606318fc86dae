import html
import re

import pytest

import morphdb
from tests import toy


def test_every_method_gets_a_page_whose_queries_run(cli, db, tmp_path):
    with morphdb.load(db) as lexicon:
        for method in lexicon.methods:
            cli("report", "-o", "out.html", "--method", method)
            page = (tmp_path / "out.html").read_text()
            assert f"<b>{method}</b>" in page and "This needs" not in page
            queries = re.findall(r"<pre[^>]*>(.*?)</pre>", page, re.DOTALL)
            results = [lexicon.sql(html.unescape(query)).fetchall() for query in queries]
            assert len(results) == page.count("<section") + 1
            assert results[0][0][0] == len(results[1]) == len(toy.vocabulary())


@pytest.mark.parametrize(
    ("built", "lacking"), [("sharma", "dasgupta-ng"), ("dasgupta-ng", "sharma")]
)
def test_a_section_says_which_method_it_lacks(cli, tmp_path, built, lacking):
    (tmp_path / "one.txt").write_text("word")
    cli("build", "one.txt", "--method", built)
    cli("report", "-o", "out.html")
    page = (tmp_path / "out.html").read_text()
    assert re.findall(r"<code>--method (.*?)</code>", page) == [lacking]
    assert "No affix was found" in page


def test_the_page_repeats_and_names_no_folder(cli, db, toy_db, tmp_path):
    cli("report", "-o", "one.html")
    cli("report", "-o", "two.html", "--db", db)
    page = (tmp_path / "one.html").read_text()
    assert page == (tmp_path / "two.html").read_text()
    assert str(toy_db.parent) not in page


def test_a_wrong_call_loses_nothing(cli, db, tmp_path):
    before = db.read_bytes()
    (tmp_path / "old.html").write_text("old")
    assert "would overwrite" in cli("report", "-o", db, status=2).stderr
    assert "Unknown method" in cli("report", "-o", "old.html", "--method", "x", status=2).stderr
    assert "absent" in cli("report", "-o", "old.html", "--db", "absent", status=1).stderr
    assert db.read_bytes() == before and (tmp_path / "old.html").read_text() == "old"
