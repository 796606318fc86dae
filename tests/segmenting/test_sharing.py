"""Sharing the work on a long input with helper processes."""

import shutil
from concurrent.futures import Future

import pytest
from hypothesis import given
from hypothesis import strategies as st

import morphdb
from morphdb.segmenting import sharing
from morphdb.segmenting.engine import Engine
from morphdb.segmenting.helpers import Helpers, Job
from tests import toy

JOB = Job("chain", 1, None, "text", "|")


class Slow(Future):
    def __init__(self, answer):
        super().__init__()
        self.set_result(answer)

    def done(self):
        return False


@given(
    st.lists(st.text("ab \n", max_size=12).map(str.encode), max_size=30),
    st.lists(st.sampled_from(["busy", "answers", "fails"]), min_size=30, max_size=30),
)
def test_output_is_the_same_whatever_the_helpers_do(blocks, moods):
    def delegate(block):
        mood = moods.pop()
        return None if mood == "busy" else Slow(block.upper() if mood == "answers" else None)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sharing, "_DELEGATED_BYTES", 0)
        patch.setattr(sharing, "LOOK_AHEAD", 3)
        assert list(sharing.shared(blocks, bytes.upper, delegate)) == [*map(bytes.upper, blocks)]


def test_a_slow_helper_does_not_let_the_input_pile_up():
    blocks = iter([b"a" * 2_000_000] * 100)
    next(sharing.shared(blocks, bytes.upper, Slow))
    assert len(list(blocks)) == 99 - sharing.LOOK_AHEAD


def test_a_helper_answers_in_order(db):
    with Engine(db) as engine, Helpers(engine, JOB, count=1) as helpers:
        answers = [helpers.submit(block) for block in (b"Walked, 42\n", b"walkers")]
        assert [each.result() for each in answers] == [b"Walk|ed, 42\n", b"walk|er|s"]


def test_a_helper_does_not_answer_from_a_lexicon_that_has_replaced_the_open_one(db, toy_db):
    with Engine(db) as engine, Helpers(engine, JOB, count=1) as helpers:
        db.unlink()
        shutil.copy(toy_db, db)
        assert [helpers.submit(b"walked").result() for _ in range(2)] == [None, None]


@pytest.mark.parametrize("format", ["text", "stems", "tsv"])
def test_a_long_file_gives_what_one_process_gives(db, cli, tmp_path, format):
    words = [*toy.vocabulary(), "Zorbers", "rewalking"]
    text = "".join(
        f"{word}, {words[n % 7]}{n % 3} " * 2000 + "\n" for n, word in enumerate(words[-150:])
    )
    assert len(text) > 4_000_000
    (tmp_path / "long.txt").write_text(text)
    with morphdb.load(db) as lexicon:
        expected = lexicon.segment_text(text, format=format)
    is_same = cli("segment", "long.txt", "--format", format).stdout == expected
    assert is_same
