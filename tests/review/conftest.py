import shutil
from pathlib import Path

import pytest

import morphdb
from morphdb.review.session import Session
from tests import toy

MARKUP = "a<mark>b&amp"
OTHER_SCRIPTS = {"মানুহ": 9, "মানুহে": 5, "মানুহৰ": 4, "الكتاب": 3, MARKUP: 2, MARKUP + "s": 1}


@pytest.fixture(scope="session")
def small_db(tmp_path_factory):
    """Few words and one method, as the tests relearn it often."""
    folder = tmp_path_factory.mktemp("review")
    stems = (*toy.VERBS[:25], *toy.NOUNS[:5])
    words = {word: n for word, n in toy.vocabulary().items() if word.startswith(stems)}
    (folder / "words.txt").write_text(toy.word_list(words | OTHER_SCRIPTS), encoding="utf-8")
    options = {"lang": "as", "inner_letters": "<>&", "methods": "primed", "threads": 1}
    return morphdb.build(folder / "words.txt", folder / "small.duckdb", **options).db


@pytest.fixture
def db(small_db, tmp_path):
    return Path(shutil.copy(small_db, tmp_path / "lexicon.duckdb"))


@pytest.fixture
def session(db):
    """It relearns only when a test says so."""
    return Session(db, print)
