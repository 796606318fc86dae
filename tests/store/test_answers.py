import pytest

from morphdb.errors import LexiconError, OutputError
from morphdb.store.answers import answers_folder, record_answer, waiting_answers


@pytest.fixture
def path(tmp_path):
    return tmp_path / "lexicon.duckdb"


def test_the_last_answer_counts_even_if_the_clock_runs_backwards(path, monkeypatch):
    clock = iter(range(100, 0, -1))
    monkeypatch.setattr("time.time_ns", lambda: next(clock))
    record_answer(path, "rowers", ["rower", "s"])
    record_answer(path, "নদীর", ["নদী", "র"])
    record_answer(path, "rowers", ["row", "er", "s"])
    record_answer(path, "নদীর", None)
    waiting = waiting_answers(path)
    assert (waiting.words, waiting.removed) == ({"rowers": ("row", "er", "s")}, ["নদীর"])


def test_an_answer_that_comes_during_learning_is_kept(path):
    record_answer(path, "seas", ["seas"])
    taken = waiting_answers(path)
    record_answer(path, "seas", ["sea", "s"])
    taken.discard()
    assert waiting_answers(path).words == {"seas": ("sea", "s")}
    waiting_answers(path).discard()
    assert list(path.parent.iterdir()) == []


def test_a_half_written_answer_is_passed_over_and_a_damaged_one_named(path):
    record_answer(path, "seas", ["sea", "s"])
    [file] = answers_folder(path).iterdir()
    file.with_suffix(".part").write_text('{"wo')
    assert waiting_answers(path).words == {"seas": ("sea", "s")}
    file.write_text('{"word": "seas", "morphs": ["sea"]}')
    with pytest.raises(LexiconError, match=file.name):
        waiting_answers(path)


def test_an_answer_that_cannot_be_written_is_an_error(path):
    answers_folder(path).write_text("in the way")
    with pytest.raises(OutputError, match="Cannot write to"):
        record_answer(path, "seas", ["sea", "s"])
