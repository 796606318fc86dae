"""Analysis of a text, stage by stage. Spelling follows the paper's."""

import pytest

from morphdb.methods.sharma.knowledge import Knowledge
from morphdb.methods.sharma.siblings import alternatives
from morphdb.methods.sharma.text import BEAM, Text

NOUNS = "sbhA sbhA+khn sbhA+khn+r sbhA+t ghr+r ghr+r+He l_rA+bor l_rA+bor+k"


def analysed(segmenter, text):
    """The first word of a text, cut."""
    return "+".join(segmenter.rank(text.split())[0][0].morphs)


def context(segmenter, text, branching=True):
    knowledge = Knowledge(segmenter.tables)
    knowledge.fetch(text.split())
    return Text(text.split(), knowledge, branching), knowledge


def test_stage_1_relates_words_and_reduces_their_bases(segmenter_of):
    text, _ = context(segmenter_of(NOUNS), "nAT nATkhn nATkhnr pthr")
    assert text.decompositions("nATkhnr") == [(3, 6), (3,), (6,)]
    assert text.decompositions("pthr") == []


@pytest.mark.parametrize(
    ("words", "branching", "supported"),
    [
        ("nATr nATt", True, True),
        ("nATr nAT", True, True),
        ("nATr nATy", True, False),
        ("nATr nATrHe", True, False),
        ("nATr nATrHe", False, True),
    ],
)
def test_stage_1_needs_two_words_on_a_base(segmenter_of, words, branching, supported):
    text, _ = context(segmenter_of(NOUNS), words, branching)
    assert text.supports("nAT") is supported


def test_stage_1_keeps_few_of_exponentially_many_decompositions(segmenter_of):
    segmenter = segmenter_of("xy+a xy+aa xy+a+a xy+aa+a xy+a+aa")
    words = ["a" * length for length in range(1, 101)]
    text, _ = context(segmenter, " ".join(words))
    assert len(text.decompositions(words[-1])) == BEAM
    assert [ranked[0].word for ranked in segmenter.rank(words, 3)] == words


NATIONALISTS = "rA/STrIytAbAdIsklr rA/STrIy"
SEQUENCE = "mAnb+tA+bAdI+skl+r"


def test_stage_2_case_1_takes_the_start_of_a_longer_entry(segmenter_of):
    segmenter = segmenter_of(f"rA/STr+Iy+tA+bAdI+skl+r+He {SEQUENCE}")
    assert analysed(segmenter, NATIONALISTS) == "rA/STr+Iy+tA+bAdI+skl+r"


def test_stage_2_case_2_unifies_a_shallower_entry_with_the_texts(segmenter_of):
    segmenter = segmenter_of(f"rA/STrIytA+bAdI+skl+r {SEQUENCE}")
    assert analysed(segmenter, NATIONALISTS) == "rA/STrIy+tA+bAdI+skl+r"
    assert analysed(segmenter, "rA/STrIytAbAdIsklr") == "rA/STrIytA+bAdI+skl+r"


def test_stage_2_keeps_the_entry_where_the_text_contradicts_it(segmenter_of):
    segmenter = segmenter_of("mAnuH+rUpe ghr+r ghr+Upe")
    assert analysed(segmenter, "mAnuHrUpe mAnuHr mAnuH") == "mAnuH+rUpe"


@pytest.mark.parametrize(("frequency", "expected"), [(10, "bzA+r"), (11, "bzAr")])
def test_a_word_seen_more_than_ten_times_is_a_root(segmenter_of, frequency, expected):
    segmenter = segmenter_of(f"bzAr {NOUNS}", {"bzAr": frequency})
    assert analysed(segmenter, "bzAr bzA") == expected


def test_stage_3_cuts_a_new_word_only_with_a_sibling(segmenter_of):
    segmenter = segmenter_of(NOUNS)
    assert analysed(segmenter, "nATkhnr nATt") == "nAT+khn+r"
    assert analysed(segmenter, "nATkhnr") == "nATkhnr"


def test_stage_3_finds_siblings_in_the_lexicon(segmenter_of):
    assert analysed(segmenter_of(NOUNS), "l_rAborr") == "l_rA+bor+r"


def test_stage_3_makes_new_sequences_only_from_known_pairs(segmenter_of):
    _, knowledge = context(segmenter_of(NOUNS), "nATkhnrHe nATkhnrk")
    assert alternatives("nATkhnrHe", (3, 7), knowledge) == [(3, 6, 7)]
    assert alternatives("nATkhnrk", (3, 7), knowledge) == []


def test_stage_3_prefers_the_longest_sibling_then_the_lowest_degree(segmenter_of):
    segmenter = segmenter_of("ab+zn+r cd+znr cd+zn ef+t")
    assert analysed(segmenter, "nATznr nATt") == "nAT+znr"
    assert analysed(segmenter, "nATznr nATt nATzn") == "nAT+zn+r"


COMPOUNDS = "prdhAn mntrI mntrI+r prdhAnmntrI+r prdhAnmntrI"


def test_stage_4_splits_a_base_into_two_commoner_words(segmenter_of):
    segmenter = segmenter_of(COMPOUNDS, {"prdhAn": 5, "mntrI": 5})
    [[best]] = segmenter.rank(["prdhAnmntrIr"])
    assert best.morphs == ("prdhAn", "mntrI", "r")
    assert best.roles == ("root", "root", "suffix")
    assert best.stem == "prdhAnmntrI"


@pytest.mark.parametrize(
    ("frequencies", "settings"),
    [({"prdhAn": 5}, {}), ({"prdhAn": 5, "mntrI": 5}, {"compounds": False})],
)
def test_stage_4_leaves_other_bases_whole(segmenter_of, frequencies, settings):
    segmenter = segmenter_of(COMPOUNDS, frequencies, **settings)
    assert analysed(segmenter, "prdhAnmntrIr") == "prdhAnmntrI+r"


def test_stage_4_takes_a_part_from_the_text(segmenter_of):
    segmenter = segmenter_of(COMPOUNDS)
    assert analysed(segmenter, "mukhymntrI mukhy") == "mukhy+mntrI"
    assert analysed(segmenter, "mukhymntrI") == "mukhymntrI"


def test_only_a_sure_ending_comes_off_an_unknown_base(segmenter_of):
    lexicon = "ab+bor cd+bor ef+bor gh+bor ab+t bAt hAt pAt"
    assert analysed(segmenter_of(lexicon), "nATbor") == "nAT+bor"
    assert analysed(segmenter_of(lexicon), "nATt") == "nATt"
    assert analysed(segmenter_of(lexicon, min_certainty=1), "nATbor") == "nATbor"


def test_a_base_ends_in_a_virama_only_if_it_is_a_word(segmenter_of):
    segmenter = segmenter_of("কৰি+ব কৰি+ত மரம் பூனை+கள்")
    assert analysed(segmenter, "বিশ্ব বিশ্ত") == "বিশ্ব"
    assert analysed(segmenter, "மரம்கள்") == "மரம்+கள்"


def test_one_text_does_not_colour_the_next(segmenter_of):
    segmenter = segmenter_of(f"bzAr {NOUNS}")
    texts = ["bzAr bzA", "bzAr", "nATr nATt", "nATr", "bzAr bzA"]
    assert [analysed(segmenter, text) for text in texts] == [
        "bzA+r",
        "bzAr",
        "nAT+r",
        "nATr",
        "bzA+r",
    ]
