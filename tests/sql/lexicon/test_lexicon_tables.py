import pytest


def ranking(morphs, roles, method="chain"):
    return {
        "method": method,
        "word": morphs.replace(" ", ""),
        "morphs": morphs.split(),
        "roles": roles.split(),
        "underlying": morphs.split(),
        "score": 1.0,
    }


@pytest.mark.parametrize(
    ("morphs", "roles", "stem"),
    [
        ("sang", "root", "sang"),
        ("walk er s", "root suffix suffix", "walk"),
        ("un lock ed", "prefix root suffix", "unlock"),
        ("sport s man s", "root suffix root suffix", "sportsman"),
    ],
)
def test_a_stem_is_the_word_less_its_trailing_suffixes(table, morphs, roles, stem):
    given = {"lexicon.rankings": [ranking(morphs, roles)]}
    assert table("lexicon.analyses", given) == [ranking(morphs, roles) | {"stem": stem}]


def test_morphemes_count_each_word_once_for_each_method_and_role(table):
    given = {
        "lexicon.analyses": [
            ranking("re re do", "prefix prefix root"),
            ranking("re do", "prefix root"),
            ranking("re", "root"),
            ranking("redo", "root", "sharma"),
        ],
        "corpus.words": {"reredo": 1, "redo": 10, "re": 100},
    }
    assert table("lexicon.morphemes", given, columns="*") == [
        ("chain", "do", "root", 2, 11),
        ("chain", "re", "prefix", 2, 11),
        ("chain", "re", "root", 1, 100),
        ("sharma", "redo", "root", 1, 10),
    ]
