import threading

import pytest

import morphdb
from morphdb.errors import LexiconError, UsageError
from morphdb.review import learning, looking, places, scoring
from morphdb.review.session import Session
from morphdb.store.answers import answers_folder, waiting_answers


def shown(session, tab):
    return session.card(tab).guess.word


def test_answers_are_on_disk_at_once_and_in_the_lexicon_after_learning(session, db):
    first = morphdb.suggest(1, db)[0].word
    assert shown(session, "a") == first
    session.answer("a", (first[:1], first[1:]))
    session.answer("a", ("মানুহ", "ে"))
    session.answer("a", ("wal", "ked"))
    assert looking.taught_words(db) == waiting_answers(db).words == session.taught
    session.relearn()
    assert not answers_folder(db).exists() and shown(session, "a") != first

    session.undo("a")
    session.forget("a", first)
    session.close()
    with morphdb.load(db) as lexicon:
        taught = lexicon.sql("select word, morphs from taught.words").fetchall()
    assert taught == [("মানুহে", ["মানুহ", "ে"])]


def test_tabs_get_different_words_and_undo_their_own_steps(session, db):
    one, other = shown(session, "a"), shown(session, "b")
    assert one != other
    session.answer("a", (one,))
    session.skip("b", other)
    assert {shown(session, "a"), shown(session, "b")}.isdisjoint({one, other})
    session.undo("a")
    assert shown(session, "a") == one and waiting_answers(db).removed == [one]
    session.undo("b")
    assert shown(session, "b") == other
    with pytest.raises(UsageError, match="nothing to undo"):
        session.undo("b")


def test_undo_restores_an_earlier_answer_and_spares_a_later_one(session, db):
    session.answer("a", ("walk", "ers"))
    session.answer("b", ("walk", "er", "s"))
    session.undo("b")
    assert waiting_answers(db).words == {"walkers": ("walk", "ers")}
    session.answer("b", ("walker", "s"))
    with pytest.raises(UsageError, match="changed elsewhere"):
        session.undo("a")
    assert waiting_answers(db).words == {"walkers": ("walker", "s")}


def test_undo_keeps_whole_a_word_that_was_never_to_be_split(db, tmp_path):
    (tmp_path / "known.tsv").write_text("[whole]\tpainter\n")
    morphdb.teach(tmp_path / "known.tsv", db)
    session = Session(db, print)
    session.answer("a", ("paint", "er"))
    session.undo("a")
    assert waiting_answers(db).words == {"painter": ("painter",)}


def test_only_first_answers_to_the_models_own_questions_are_scored(session):
    right = session.answer("a", session.card("a").guess.morphs)
    wrong = session.answer("a", tuple(shown(session, "a")))
    skipped = session.skip("a", shown(session, "a"))
    again = session.answer("a", right.after)
    session.open("a", "Unseen")
    sought = session.answer("a", ("unseen",))
    steps = [right, wrong, skipped, again, sought]
    assert [step.was_right for step in steps] == [True, False, None, None, None]


def test_every_word_is_asked_once_and_then_none(session, db):
    asked = []
    for _ in range(3):
        while card := session.card("a"):
            asked.append(card.guess.word)
            session.skip("a", asked[-1])
        session.relearn()
    assert sorted(asked) == sorted(each.word for each in morphdb.suggest(10_000, db))


def test_a_new_session_takes_up_what_was_not_learnt(session, db):
    word = shown(session, "a")
    session.answer("a", (word,))
    again = Session(db, print)
    assert again.taught == {word: (word,)} and again.background.is_busy
    assert shown(again, "a") != word


def test_learning_is_tried_again_after_a_failure(monkeypatch):
    monkeypatch.setattr(learning, "_PAUSE_SECONDS", 0)
    monkeypatch.setattr(learning, "_RETRY_SECONDS", 0)
    problems, notes, done = [], [], threading.Event()

    def job():
        problems.append(background.problem)
        if len(problems) < 3:
            raise LexiconError("Busy.")
        done.set()

    background = learning.Background(job, notes.append)
    background.start()
    background.wake()
    assert done.wait(30)
    background.stop()
    assert problems == [None, "Busy.", "Busy."] and background.problem is None
    assert notes == ["The answers are saved, but not learnt yet. Busy."]


@pytest.mark.parametrize(
    ("word", "syllables"),
    [
        ("মানুহে", "ম|া ন|ু হ|ে"),
        ("ক্ষেত্র", "ক্|ষ|ে ত্|র"),
        ("বাড়ি", "ব|া ড়|ি"),
        ("ẹ̀kọ́", "ẹ̀ k ọ́"),
    ],
)
def test_a_word_is_laid_out_in_pieces_and_syllables(word, syllables):
    laid = "".join(" |"[piece.continues] + piece.text for piece in places.pieces(word))
    assert laid.strip() == syllables


@pytest.mark.parametrize(
    ("right", "advice"),
    [
        ([True] * 19, "expect misses"),
        ([False] * 9 + [True] * 18, "good place to stop"),
        ([False] * 40 + [True, False] * 20, "Keep going"),
        ([True, False] * 40, "no better than"),
    ],
)
def test_advice_on_stopping(right, advice):
    assert advice in scoring.advice(right)
