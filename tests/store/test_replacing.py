import resource
import shutil
import signal
import subprocess
import sys

import duckdb
import pytest

import morphdb
from morphdb.store.replacing import replacing
from tests import toy
from tests.conftest import COMMAND
from tests.contents import contents


@pytest.fixture(scope="module")
def words(tmp_path_factory):
    path = tmp_path_factory.mktemp("source") / "words.txt"
    path.write_text(toy.word_list(toy.vocabulary() | {"newcomer": 5}))
    return path


@pytest.fixture(scope="module")
def without_sharma(words):
    rebuild(words, words.with_name("small.duckdb"))
    return words.with_name("small.duckdb")


def rebuild(words, db, **options):
    morphdb.build(words, db, methods=["dasgupta-ng"], **options)


def replace(db):
    """What a rebuild does to the file, without the learning."""
    with replacing(db) as draft:
        draft.connection.execute("insert into words values ('newcomer', 5)")


def is_rebuilt(db):
    return ("newcomer", 5) in contents(db)["main.words"]


def client(db, sql, ending="pass"):
    """Run SQL on the file from another process, as a user's DuckDB client would."""
    script = (
        f"import duckdb, os, sys; c = duckdb.connect(sys.argv[1]); c.sql(sys.argv[2]); {ending}"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    return subprocess.Popen([sys.executable, "-c", script, db, sql], **pipes)


# All but SIGKILL raise the same exception, so each needs only one of the stages.
@pytest.mark.parametrize(
    ("how", "stage"),
    [
        (signal.SIGHUP, "reading"),
        (signal.SIGINT, "dasgupta_ng.affixes"),
        (signal.SIGTERM, "lexicon.analyses"),
        (signal.SIGKILL, "lexicon.analyses"),
    ],
)
def test_a_stopped_build_leaves_the_old_lexicon_and_the_next_clears_up(db, words, stage, how):
    before = db.read_bytes()
    command = [*COMMAND, "build", words, "--db", db, "--method", "dasgupta-ng"]
    # Under `nohup` or in the background, the tests inherit signals that are ignored.
    heed = None if how == signal.SIGKILL else lambda: signal.signal(how, signal.SIG_DFL)
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=heed) as process:
        next(line for line in process.stderr if stage in line)
        process.send_signal(how)
        assert "Traceback" not in process.stderr.read()
    # The signal may come too late, and then the new lexicon must be whole.
    assert db.read_bytes() == before or is_rebuilt(db)
    if how == signal.SIGKILL:
        replace(db)
    assert list(db.parent.iterdir()) == [db]


@pytest.mark.parametrize("room", [0.5, 1.0])
def test_a_full_disk_leaves_the_old_lexicon(db, without_sharma, words, room):
    shutil.copy(without_sharma, db)
    before = db.read_bytes()
    limit = int(len(before) * room)
    done = subprocess.run(
        [*COMMAND, "build", words, "--db", db],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1
    assert "File too large" in done.stderr
    assert "Traceback" not in done.stderr
    assert db.read_bytes() == before
    assert list(db.parent.iterdir()) == [db]


def test_readers_work_during_a_rebuild_and_a_second_build_is_refused(cli, db, words):
    answers = []

    def meanwhile(stage):
        if stage == "saving":
            answers.append(cli("segment", stdin="walked").stdout)
            answers.append(cli("build", words, status=1).stderr)

    with morphdb.load(db) as old:
        rebuild(words, db, progress=meanwhile)
        assert old.segment_text("walkers", "chain") == "walk+er+s"
        with morphdb.load(db) as new:
            assert new.methods == ("dasgupta-ng",)
    assert answers[0] == "walk+ed"
    assert "Another morphdb is writing" in answers[1]


def test_a_rebuild_keeps_what_the_user_added(db, words):
    with duckdb.connect(db) as connection:
        connection.execute("""
            create table glosses (word text primary key, gloss text);
            insert into glosses values ('walk', 'go on foot');
            comment on table glosses is 'Mine.';
            create table chain.favourites as select 1 as n;
            create macro shout(word) as upper(word);
            create schema "my notes";
            create view "my notes".rare as select shout(word) from words where word like 'newc%';
        """)
    db.chmod(0o640)
    rebuild(words, db)
    assert db.stat().st_mode & 0o777 == 0o640
    with morphdb.load(db) as lexicon:
        assert lexicon.sql("from glosses").fetchall() == [("walk", "go on foot")]
        assert lexicon.sql("from chain.favourites").fetchall() == [(1,)]
        assert lexicon.sql('from "my notes".rare').fetchall() == [("NEWCOMER",)]


def test_changes_to_morphdbs_own_tables_are_replaced(db, words):
    with duckdb.connect(db) as connection:
        connection.execute("alter table words add gloss text; create index mine on words (word)")
    rebuild(words, db)
    assert is_rebuilt(db)


@pytest.mark.parametrize("kind", ["table", "view"])
def test_a_users_table_whose_name_a_build_needs_is_named_and_kept(db, without_sharma, words, kind):
    shutil.copy(without_sharma, db)
    with duckdb.connect(db) as connection:
        connection.execute(f"create schema sharma; create {kind} sharma.suffixes as select 7")
    before = db.read_bytes()
    with pytest.raises(morphdb.BuildError, match=r"of yours called sharma\.suffixes"):
        morphdb.build(words, db, methods="sharma")
    assert db.read_bytes() == before


def test_a_rebuild_keeps_what_a_crashed_client_left_in_its_log(db):
    client(db, "create table mine as select 7", "os._exit(0)").communicate()
    assert db.with_name(db.name + ".wal").exists()
    replace(db)
    assert contents(db)["main.mine"] == [(7,)]
    assert list(db.parent.iterdir()) == [db]


def test_a_lexicon_that_a_client_is_writing_is_not_replaced(db, words):
    with client(db, "create table mine as select 7", "print(flush=True); input()") as writer:
        writer.stdout.readline()
        with pytest.raises(morphdb.LexiconError, match="open for writing"):
            rebuild(words, db)
        writer.communicate(b"\n")
    assert contents(db)["main.mine"] == [(7,)]


def test_a_change_made_during_a_build_is_not_lost(db):
    with pytest.raises(morphdb.BuildError, match="changed by another program"), replacing(db):
        client(db, "create table mine as select 7").communicate()
    assert contents(db)["main.mine"] == [(7,)]


def test_a_link_stays_a_link(db):
    link = db.with_name("link.duckdb")
    link.symlink_to(db)
    replace(link)
    assert link.is_symlink()
    assert is_rebuilt(db)
