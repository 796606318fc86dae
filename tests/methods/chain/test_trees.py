from pytest import approx

from morphdb.methods.chain.explaining import Explainer
from morphdb.methods.chain.steps import Step
from morphdb.methods.chain.trees import Trees

GRAPH = {
    "unties": [
        Step(0.5, "suffix", 5, "untie", "s"),
        Step(0.4, "prefix", 2, "ties", "un"),
        Step(0.1, "root"),
    ],
    "untie": [Step(0.7, "root"), Step(0.3, "prefix", 2, "tie", "un")],
    "ties": [Step(1.0, "suffix", 3, "tie", "s")],
    "tie": [Step(1.0, "root")],
}


def test_a_cuts_probability_sums_over_derivations():
    assert Trees(GRAPH, {}).boundaries("unties") == approx({5: 0.9, 2: 0.55})


def test_the_chosen_analysis_comes_first_then_other_cuts_by_probability_and_never_above_it():
    found = Trees(GRAPH, {}).analyses("unties", 9)
    assert [(each.morphs, each.score) for each in found] == [
        (("untie", "s"), 0.35),
        (("un", "tie", "s"), 0.35),
        (("unties",), 0.1),
    ]


def test_granularity_runs_from_no_cut_to_every_cut():
    found = [Trees(GRAPH, {}, x).analyses("unties", 1)[0].morphs for x in (0, 0.5, 1)]
    assert found == [("unties",), ("untie", "s"), ("un", "tie", "s")]


def test_a_suffix_that_is_cut_is_explained_as_two():
    class NoRows:
        def query(self, *_):
            return []

    graph = {"evleri": [Step(1.0, "suffix", 2, "ev", "leri")], "ev": [Step(1.0, "root")]}
    found = Explainer(NoRows(), Trees(graph, {"leri": 3})).explain("evleri")
    assert found.analysis.morphs == ("ev", "ler", "i")
    [inner] = found.derivation.parents
    assert (found.derivation.affix, inner.form, inner.affix) == ("i", "evler", "ler")
    assert "leri is two suffixes: most of its stems also take ler." in found.evidence
