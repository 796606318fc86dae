import os
import shutil
import tempfile

import pytest

import morphdb
from morphdb.store.replacing import replacing
from tests import toy

NOT_UTF_8 = os.fsdecode(b"caf\xe9")
ODD = ["what?", NOT_UTF_8, "back\\slash"]


@pytest.fixture
def temporary(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("temporary")
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def change_and_read(db):
    with replacing(db) as draft:
        draft.connection.execute("create table mine as select 7 as n; create index i on mine (n)")
    with morphdb.load(db) as lexicon:
        return lexicon.sql("from mine").fetchall()


@pytest.mark.parametrize("place", ["{}/below/a.duckdb", "{}.duckdb"])
@pytest.mark.parametrize("odd", [*ODD, "[1] it's *"], ids=ascii)
def test_any_path_can_hold_a_lexicon(toy_db, tmp_path, temporary, place, odd):
    db = tmp_path / place.format(odd)
    db.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(toy_db, db)
    assert change_and_read(db) == [(7,)]
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [db]
    assert list(temporary.iterdir()) == []


def test_a_link_may_lead_to_such_a_folder(toy_db, tmp_path):
    (tmp_path / "what?").mkdir()
    (tmp_path / "plain").symlink_to("what?")
    shutil.copy(toy_db, tmp_path / "plain" / "a.duckdb")
    assert change_and_read(tmp_path / "plain" / "a.duckdb") == [(7,)]


def test_a_build_may_run_in_such_a_folder(tmp_path, monkeypatch):
    folder = tmp_path / "".join(ODD)
    folder.mkdir()
    monkeypatch.chdir(folder)
    (folder / "words.txt").write_text(toy.word_list())
    morphdb.build("words.txt", methods="dasgupta-ng")
    with morphdb.load() as lexicon:
        assert lexicon.segment_text("walked") == "walk+ed"


def test_with_nowhere_to_work_a_build_is_refused_before_it_starts(tmp_path, monkeypatch):
    folder = tmp_path / "what?"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    with pytest.raises(morphdb.LexiconError, match="Set TMPDIR"), replacing(folder / "a.duckdb"):
        pytest.fail("the build started")
    assert list(folder.iterdir()) == []
