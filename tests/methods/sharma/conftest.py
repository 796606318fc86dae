import pytest

from morphdb.methods.sharma import Segmenter, Settings
from morphdb.pipeline import planning, runner
from morphdb.store.database import connect
from morphdb.store.tables import Tables
from tests.sql.sharma.given import decomposed


@pytest.fixture
def segmenter_of():
    """A segmenter whose lexicon is written out, as `walk walk+er+s`."""
    connections = []

    def build(lexicon, frequencies=None, **settings):
        connections.append(connection := connect(threads=1))
        runner.define_macros(connection)
        connection.execute(f"""
            create schema sharma;
            create table sharma.decompositions as {decomposed(lexicon)};
            create table words as select word, 1 as frequency from sharma.decompositions;
            create table sharma.thresholds as select
                2 as articles, 0 as word_lists, 2 as min_phonemes, 2 as min_bases, 2 as min_words
        """)
        for word, frequency in (frequencies or {}).items():
            connection.execute("update words set frequency = ? where word = ?", [frequency, word])
        given = {"corpus.words": "words", "sharma.decompositions": "sharma.decompositions"}
        stages = planning.plan(["sharma.bases", "sharma.endings"], {}, given)
        list(runner.run(connection, stages))
        return Segmenter(Tables(connection), Settings(**settings))

    yield build
    for connection in connections:
        connection.close()
