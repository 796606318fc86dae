"""The paths taken on Windows, run against stand-ins for what that system does differently."""

import errno
import fcntl
import gc
import os
import shutil
import signal
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import morphdb
from morphdb import commands, shell
from morphdb.store import locking, output, renaming
from morphdb.store.replacing import replacing


def is_open(path):
    links = list(Path("/proc/self/fd").iterdir())
    return any(os.path.realpath(link) == str(path) for link in links)


@pytest.fixture
def windows(monkeypatch):
    """Files are locked through msvcrt, and none that is open is replaced or deleted."""
    if sys.platform != "linux":
        pytest.skip("open files are found in /proc")

    def lock(descriptor, mode, size):
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise PermissionError(errno.EACCES, "Permission denied") from None

    def refusing(function):
        def call(*paths, **options):
            if any(is_open(Path(path).absolute()) for path in paths):
                raise PermissionError(errno.EACCES, "Access is denied")
            return function(*paths, **options)

        return call

    monkeypatch.setattr(shell, "on_windows", lambda: True)
    monkeypatch.setattr(locking, "sys", SimpleNamespace(platform="win32"))
    msvcrt = SimpleNamespace(locking=lock, LK_NBLCK=2)
    monkeypatch.setattr(locking, "msvcrt", msvcrt, raising=False)
    monkeypatch.delattr(locking, "fcntl")
    monkeypatch.setattr(os, "replace", refusing(os.replace))
    monkeypatch.setattr(os, "unlink", refusing(os.unlink))
    monkeypatch.setattr(renaming, "time", SimpleNamespace(sleep=lambda _: None))


def test_a_lexicon_is_replaced_by_one_writer_who_leaves_nothing_behind(windows, db):
    with replacing(db) as draft:
        draft.connection.execute("create table mine as select 7")
        with pytest.raises(morphdb.LexiconError, match="Another morphdb"), replacing(db):
            pass
    with morphdb.load(db) as lexicon:
        assert lexicon.sql("from mine").fetchall() == [(7,)]
    assert list(db.parent.iterdir()) == [db]


def test_an_open_lexicon_stops_a_build_before_it_starts(windows, db):
    with morphdb.load(db), pytest.raises(morphdb.BuildError, match="Close it"), replacing(db):
        pytest.fail("the build started")


def test_a_reader_that_came_during_a_build_is_named(windows, db):
    before = db.read_bytes()
    with pytest.raises(morphdb.BuildError, match="open in a program"), replacing(db):
        reader = morphdb.load(db)
    reader.close()
    assert db.read_bytes() == before
    assert list(db.parent.iterdir()) == [db]


def test_a_file_that_is_held_for_a_moment_is_waited_for(windows, tmp_path):
    path = tmp_path / "out.csv"
    path.write_bytes(b"old")
    with path.open("rb") as scanner:
        with pytest.raises(morphdb.OutputError, match="Close it"), output.writing(path) as file:
            file.write(b"new")
        assert list(tmp_path.iterdir()) == [path]
        renaming.time.sleep = lambda _: scanner.close()
        with output.writing(path) as file:
            file.write(b"new")
    assert path.read_bytes() == b"new"


def test_a_pickles_copy_is_removed_once_it_can_be(windows, db, tmp_path, monkeypatch):
    folder = tmp_path / "temporary"
    folder.mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(folder))
    # Windows deletes by path; it has no descriptors of folders.
    monkeypatch.setattr("shutil._use_fd_functions", False)
    monkeypatch.setattr("shutil._rmtree_impl", shutil._rmtree_unsafe, raising=False)
    with morphdb.load(db) as lexicon:
        restore, arguments = lexicon.__reduce__()
    received = restore(*arguments)
    assert received.segment("walked").word == "walked"
    assert len(list(folder.iterdir())) == 1
    del received
    gc.collect()
    assert list(folder.iterdir()) == []


def test_files_without_numbers_are_told_apart_by_name(tmp_path, monkeypatch):
    source, other = tmp_path / "in.txt", tmp_path / "out.txt"
    source.touch()
    other.touch()
    real = Path.stat
    monkeypatch.setattr(
        Path, "stat", lambda path, **how: os.stat_result((real(path, **how)[0], *[0] * 9))
    )
    protected = output.Protected([source])
    protected.check(other)
    with pytest.raises(morphdb.UsageError, match="overwrite the input"):
        protected.check(source)


def test_only_the_systems_own_signals_are_handled(monkeypatch):
    handled = {}
    signals = SimpleNamespace(
        SIGTERM=15,
        SIGBREAK=21,
        SIG_IGN=signal.SIG_IGN,
        getsignal=lambda _: signal.SIG_DFL,
        signal=handled.__setitem__,
        default_int_handler="as Ctrl-C",
    )
    monkeypatch.setattr(commands, "signal", signals)
    commands._stop_gently()
    assert handled == {15: "as Ctrl-C", 21: "as Ctrl-C"}


def test_a_reader_that_left_the_pipe_is_no_error(monkeypatch):
    def write():
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(commands, "_discard_output", lambda: None)
    with pytest.raises(SystemExit):
        commands._explained("sql", write)()
    monkeypatch.setattr(shell, "on_windows", lambda: True)
    commands._explained("sql", write)()
