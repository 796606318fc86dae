"""Much input goes in few batches, and a line that someone waits on goes at once."""

import subprocess
import threading

import pytest

from morphdb.segmenting import batches
from tests.conftest import COMMAND


def test_an_item_is_handed_on_before_the_next_is_sent():
    answered = threading.Semaphore(0)

    def sender():
        for line in (b"a\n", b"b" * 10_000, b"c\n"):
            yield line
            assert answered.acquire(timeout=30)

    received = []
    for batch in batches.batches(sender(), len):
        received.append(batch)
        answered.release()
    assert received == [[b"a\n"], [b"b" * 10_000], [b"c\n"]]


def test_what_is_waiting_goes_together_and_reading_ahead_is_bounded(monkeypatch):
    monkeypatch.setattr(batches, "BATCH_BYTES", 50_000)
    monkeypatch.setattr(batches, "_PATIENCE_SECONDS", 30)
    monkeypatch.setattr(batches, "_LONGEST_SECONDS", 60)
    items = iter([b"a" * 10_000] * 100)
    gathered = batches.batches(items, len)
    assert len(next(gathered)) == 5
    gathered.close()
    assert len(list(items)) >= 89


def test_an_error_comes_after_all_that_was_read_before_it():
    def sender():
        yield b"a"
        raise OSError("unplugged")

    gathered = batches.batches(sender(), len)
    assert next(gathered) == [b"a"]
    with pytest.raises(OSError, match="unplugged"):
        next(gathered)


def test_the_command_ends_cleanly_while_its_input_is_still_open(toy_db):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "segment", "--db", toy_db], bufsize=0, **pipes) as process:
        process.stdin.write(b"walked\n")
        assert process.stdout.readline() == b"walk+ed\n"
        process.stdout.close()
        process.stdin.write(b"walked\n")
        assert (process.wait(60), process.stderr.read()) == (0, b"")
