from morphdb.methods.analysis import Analysis
from morphdb.methods.explanation import Step, derivation_of
from morphdb.store.database import connect
from morphdb.store.tables import Tables

NUMBERS = "select 'w' || range as word, range as n from range(100)"


def test_an_index_fetches_only_what_is_asked_until_much_is():
    index = Tables(connect()).index(NUMBERS, "word")
    assert index.covering(["w1", "it's"]) == {"w1": 1}
    assert index.covering(["w2"]) == {"w1": 1, "w2": 2}
    assert len(index.covering(f"x{n}" for n in range(10**9))) == 100


def test_an_index_may_hold_many_rows_for_a_key():
    query = "select 'w' || range % 2 as word, -range, 'x' from range(?)"
    index = Tables(connect()).index(query, "word", 4, many=True)
    assert index.covering(["w1"]) == {"w1": [(-3, "x"), (-1, "x")]}


def test_a_derivation_takes_off_suffixes_then_compounds_then_prefixes():
    analysis = Analysis(
        ("un", "dry", "fli", "es"),
        ("prefix", "root", "root", "suffix"),
        ("un", "dry", "fly", "es"),
        0,
    )
    undry = Step("undry", "prefix", "un", (Step("dry", "root"),))
    compound = Step("undryfly", "compound", None, (undry, Step("fly", "root")))
    assert derivation_of(analysis) == Step("undryflies", "suffix", "es", (compound,))
