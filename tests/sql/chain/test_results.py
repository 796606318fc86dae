"""The tables made from the last round."""

from pytest import approx

COLUMNS = ("word", "kind", "cut", "parent", "affix", "other", "probability")


def chosen(*rows):
    def full(word, kind="root", cut=0, parent=None, affix=None, other=None, probability=1.0):
        values = (word, kind, cut, parent, affix, other, probability)
        return dict(zip(COLUMNS, values, strict=True)) | {"is_chosen": True}

    return [full(*row) for row in rows]


def step(item_id, kind, probability, parent_id=None, band=1, affix_id=None, rule_id=None):
    ids = {"item_id": item_id, "parent_id": parent_id, "affix_id": affix_id, "rule_id": rule_id}
    cut = 3 if parent_id else None
    return ids | {
        "kind": kind,
        "probability": probability,
        "band": band,
        "cut": cut,
        "other_id": None,
    }


TRAINED = {
    "chain.strings": [
        {"item_id": number, "item": item, "frequency": 1, "band": 1}
        for number, item in enumerate(["baking", "bake", "bak", "junk"], 1)
    ],
    "chain.inventory": [{"affix_id": 1, "side": "suffix", "affix": "ing"}],
    "chain.posteriors": [
        step(1, "root", 0.6),
        step(1, "suffix", 0.3, 2, affix_id=1, rule_id=7),
        step(1, "suffix", 0.099, 3, affix_id=1),
        step(1, "compound", 0.001, 4),
        step(2, "root", 1.0),
        step(3, "root", 1.0, band=0),
        step(4, "root", 1.0, band=0),
    ],
    "chain.affix_weights": [
        {"affix_id": 1, "kind": "suffix", "uses": 9, "share": 1, "win_rate": 1, "weight": 1}
    ],
    "corpus.words": {"baking": 1, "bake": 1},
}


def test_a_root_needs_two_thirds_and_unreached_stems_are_dropped(table):
    found = table("chain.candidates", TRAINED, columns="word, kind, parent, is_chosen")
    assert found == [
        ("bak", "root", None, True),
        ("bake", "root", None, True),
        ("baking", "root", None, False),
        ("baking", "suffix", "bak", False),
        ("baking", "suffix", "bake", True),
    ]


def test_derivations_hold_one_step_for_each_word_and_stem(table):
    assert table("chain.derivations", TRAINED, columns="word, parent, affix, is_word") == [
        ("bak", None, None, False),
        ("bake", None, None, True),
        ("baking", "bake", "ing", True),
    ]


def test_a_rule_is_stored_with_an_example(table):
    given = TRAINED | {
        "chain.respellings": [
            {"rule_id": 7, "change": "drop", "old_letter": "e", "new_letter": ""}
        ],
        "chain.rule_counts": [{"rule_id": 7, "uses": 5}],
    }
    found = table("chain.spelling_rules", given, columns="*")
    assert found == [("ing", "drop", "e", "", 5, "baking", "bake")]


def test_a_suffix_is_cut_if_most_of_its_stems_take_its_first_part(table):
    suffixes = ["lar", "i", "da", "lari", "larda", "dai"]
    stems = ["kuş", "top", "kol", "yol"]
    steps = [(stem + each, "suffix", 3, stem, each) for stem in stems for each in ("lar", "da")]
    steps += [(stem + each, "suffix", 3, stem, each) for stem in stems for each in ("lari", "dai")]
    steps += [(stem + "larda", "suffix", 3, stem, "larda") for stem in ("kuş", "kar", "dal")]
    given = {
        "chain.inventory": [
            {"affix_id": n, "side": "suffix", "affix": each} for n, each in enumerate(suffixes)
        ],
        "chain.affix_weights": [
            {"affix_id": n, "uses": 4, "share": 1, "win_rate": 1} for n in range(len(suffixes))
        ],
        "chain.candidates": chosen(*steps),
    }
    assert table("chain.joints", given, columns="*") == [("lari", 3)]
    assert dict(table("chain.affixes", given, columns="affix, joint")) == dict.fromkeys(
        suffixes
    ) | {"lari": 3}


def test_parents_and_factors_keep_what_an_unseen_word_needs(table):
    given = TRAINED | {
        "chain.root_weights": [{"item_id": n, "support": 2, "inside": 0.25} for n in (2, 4)],
        "chain.kind_weights": [
            {"kind": "root", "weight": 1, "bound_factor": 2, "total_support": 8}
        ],
        "chain.band_weights": [
            {"kind": "root", "parent_band": 0, "band": band, "weight": band} for band in (3, 4)
        ],
        "chain.edge_counts": [{"affix_id": 1, "edge": ord("k"), "uses": 5, "edge_uses": 30}],
        "chain.letter_costs": [{"trigram": "  b", "log_probability": -2}],
    }
    settings = {"chain.new_parents": 0.5, "chain.edge_power": 1}
    assert table("chain.parents", given, settings=settings, columns="*") == [("bake", 1, 0.375)]
    assert table("chain.factors", given, settings=settings, columns="*") == [
        ("band", "root 0", 3),
        ("bound", "root", 2),
        ("kind", "root", 1),
        ("letter", "  b", -2),
        ("suffix", "ing", 1),
        ("suffix", "ing k", 0.5),
    ]


def test_analyses_follow_the_chosen_steps(table):
    given = {
        "corpus.words": dict.fromkeys(["undenials", "sunsetting", "dating", "evlari"], 1),
        "chain.affixes": [{"side": "suffix", "affix": "lari", "joint": 3}],
        "chain.candidates": chosen(
            ("undenials", "prefix", 2, "denials", "un", None, 0.5),
            ("denials", "suffix", 6, "denial", "s", None, 0.5),
            ("denial", "suffix", 4, "deny", "al"),
            ("sunsetting", "compound", 3, "sun", None, "setting"),
            ("setting", "suffix", 4, "set", "ing"),
            ("dating", "suffix", 3, "date", "ing"),
            ("date", "suffix", 3, "dat", "e"),
            ("evlari", "suffix", 2, "ev", "lari"),
            *[(root,) for root in ("deny", "sun", "set", "dat", "ev")],
        ),
    }
    assert table("chain.analyses", given, columns="morphs, underlying, roles, score") == [
        (["dat", "ing"], ["dat", "ing"], ["root", "suffix"], 1),
        (["ev", "lar", "i"], ["ev", "lar", "i"], ["root", "suffix", "suffix"], 1),
        (["sun", "sett", "ing"], ["sun", "set", "ing"], ["root", "root", "suffix"], 1),
        (
            ["un", "deni", "al", "s"],
            ["un", "deny", "al", "s"],
            ["prefix", "root", "suffix", "suffix"],
            approx(0.25),
        ),
    ]
