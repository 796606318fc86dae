"""The tables of one round of training."""

from math import exp, log

from pytest import approx

STEP = {
    **dict.fromkeys(("parent_id", "other_id", "affix_id", "rule_id", "edge"), "null::int"),
    **{"item_id": 1, "kind": "'root'", "cut": "null::int", "band": 1, "parent_band": 0},
    **dict.fromkeys(("inside", "probability", "uses", "chances"), "1::double"),
}


def steps(*rows, columns=STEP):
    def select(row):
        row = {name: repr(value) for name, value in row.items()}
        return "select " + ", ".join(f"{v} as {k}" for k, v in (columns | row).items())

    return " union all ".join(map(select, rows))


def suffix(item_id, parent_id, affix_id, uses=1.0, **more):
    ids = {"item_id": item_id, "parent_id": parent_id, "affix_id": affix_id}
    return {"kind": "suffix", "uses": uses, "probability": uses, **ids, **more}


def test_posteriors_normalise_each_items_weights(table):
    def weights(*rows):
        names = ("kind", "weight")
        fixed = {"item_id": 1, "cut": 1, "parent_id": 1, "existence": 0.5}
        return {"chain.weights": [fixed | dict(zip(names, row, strict=True)) for row in rows]}

    given = weights(("root", 2e-9), ("suffix", 4e-9), ("prefix", 2e-9), ("compound", 1e-20))
    assert table("chain.posteriors", given, round=2, columns="kind, probability, uses") == [
        ("prefix", 0.25, 0.125),
        ("root", 0.25, 0.125),
        ("suffix", 0.5, 0.25),
    ]
    early = table("chain.posteriors", given, round=1, columns="kind, chances")
    assert len(early) == 4
    assert ("suffix", 0.375) in early


def test_a_bound_stem_exists_as_far_as_it_has_children(table):
    given = {
        "chain.strings": [{"item_id": n, "frequency": f} for n, f in [(1, 0), (2, 1), (3, 0)]],
        "chain.posteriors": steps(
            {"item_id": 1},
            {"item_id": 2, "probability": 0.25},
            suffix(2, 1, 1, 0.75),
            {"item_id": 3},
        ),
    }
    found = table(
        "chain.families", given, round=0, columns="item_id, existence, root_uses, support"
    )
    assert found == [(1, 0.75, 0.75, approx(0.75 - 0.35)), (2, 1, 0.25, approx(0.7))]


def test_roots_are_spelt_like_other_roots(table):
    given = {
        "chain.strings": [{"item_id": 1, "item": "ab"}, {"item_id": 2, "item": "ac"}],
        "chain.families": [{"item_id": 1, "root_uses": 1.0}, {"item_id": 2, "root_uses": 0.0}],
    }
    costs = dict(table("chain.letter_costs", given, round=0, columns="trigram, log_probability"))
    bigram = (1 + 1.1 / 4) / 2
    assert costs[" ab"] == approx(log(bigram), abs=1e-4)
    assert costs[" ac"] == approx(log(0.1 / 4 / 2), abs=1e-4)


def test_a_spellings_probability_is_the_product_of_its_letters(table):
    given = {
        "chain.strings": [{"item_id": 1, "item": "a"}],
        "chain.letter_costs": [{"trigram": t, "log_probability": -1.0} for t in ("  a", " a ")],
    }
    assert table("chain.spellings", given, round=0, columns="spelling") == [approx((exp(-2),))]


def test_a_roots_weight_is_its_spelling_times_the_share_of_roots(table):
    family = {"item_id": 1, "frequency": 1, "children": 0, "existence": 1, "support": 1}
    given = {
        "chain.families": [family | {"inside": None}],
        "chain.spellings": [{"item_id": 1, "spelling": 0.25}],
        "chain.kind_weights": [{"kind": "root", "weight": 0.5}],
    }
    found = table("chain.root_weights", given, round=0, columns="root_weight, inside")
    assert found == [(0.125, 0.125)]


def test_bound_parents_weigh_more_where_they_are_common(table):
    given = {
        "chain.posteriors": steps(
            suffix(1, 9, 1, 8.0), {"kind": "prefix", "uses": 8.0, "parent_band": 2}
        ),
        "chain.families": [{"support": 3.0}, {"support": -1.0}],
    }
    found = table(
        "chain.kind_weights",
        given,
        round=0,
        settings={"chain.bound_power": 1},
        columns="kind, weight, bound_factor, total_support",
    )
    assert found == [("prefix", 1.75, approx(1 / 3), 9), ("suffix", 1, approx(3), 9)]
    last = {"chain.bound_power": 1, "chain.rounds": 1}
    found = table("chain.kind_weights", given, round=0, settings=last, columns="bound_factor")
    assert [factor for (factor,) in found] == approx([4 / 3, 12])


def test_an_affix_that_seldom_wins_or_is_one_letter_weighs_less(table):
    given = {
        "chain.inventory": [{"affix_id": n, "affix": a} for n, a in enumerate(["ed", "et", "s"])],
        "chain.posteriors": steps(
            *(suffix(1, 2, n, 1000.0, chances=c) for n, c in enumerate([1000.0, 4000.0, 1000.0]))
        ),
    }
    settings = {"chain.win_power": 1, "chain.letter_weight": 0.5}
    found = table("chain.affix_weights", given, round=0, settings=settings, columns="weight")
    assert [weight for (weight,) in found] == approx([1 / 3, 1 / 12, 1 / 6], rel=1e-3)
    last = settings | {"chain.rounds": 1, "chain.final_win_power": 1}
    found = table("chain.affix_weights", given, round=0, settings=last, columns="weight")
    assert [weight for (weight,) in found] == approx([2.5 / 3, 0.625 / 12, 2.5 / 6], rel=1e-3)


def test_edges_rules_and_bands_are_counted(table):
    given = {
        "chain.posteriors": steps(
            suffix(1, 9, 1, 0.5, edge=97, rule_id=4),
            suffix(2, 9, 1, 0.5, edge=97),
            suffix(3, 9, 2, 1.0, edge=97, band=2),
        )
    }
    assert table("chain.edge_counts", given, round=0, columns="*") == [(1, 97, 1, 2), (2, 97, 1, 2)]
    assert table("chain.rule_counts", given, round=0, columns="*") == [(4, 0.5)]
    assert table("chain.band_weights", given, round=0, columns="band, weight") == [
        (1, 0.2),
        (2, 0.2),
    ]


def test_children_vote_for_the_affix_that_theirs_usually_follows(table):
    # Items 1 and 2 end in affix 1 and take affix 2; item 3 is bare and takes affix 3.
    rows = [suffix(1, 9, 1), suffix(2, 9, 1), suffix(3, 9, 1, 0.05)]
    rows += [suffix(4, 1, 2), suffix(5, 2, 2), suffix(6, 3, 3)]
    given = {
        "chain.posteriors": steps(*rows),
        "chain.affix_weights": [{"affix_id": n, "kind": "suffix", "share": 0.1} for n in (1, 2, 3)],
    }
    odds = dict(
        table(
            "chain.votes", given, round=0, settings={"chain.vote_power": 1}, columns="item_id, odds"
        )
    )
    assert odds == approx(
        {1: (4 / 22) / (2 / 23), 2: (4 / 22) / (2 / 23), 3: (2 / 22) / (3 / 23)}, 1e-4
    )


def test_a_step_is_no_evidence_for_itself(table):
    def item(number, support):
        plain = {"frequency": 0, "children": 0, "existence": 1, "root_weight": 0.5, "inside": 0.25}
        return plain | {"item_id": number, "support": support}

    given = {
        "chain.posteriors": steps(suffix(1, 2, 1, edge=97), suffix(3, 4, 1, edge=97), {}),
        "chain.root_weights": [item(1, 0), item(2, 1), item(3, 0), item(4, 3)],
        "chain.kind_weights": [
            {"kind": kind, "weight": 1, "bound_factor": 1, "total_support": 8}
            for kind in ("root", "suffix")
        ],
        "chain.affix_weights": [{"affix_id": 1, "uses": 2, "share": 1, "weight": 1}],
        "chain.votes": [{"item_id": 3, "affix_id": 1, "odds": 2}],
        "chain.band_weights": [{"kind": "root", "parent_band": 0, "band": 1, "weight": 0.5}],
    }
    half = {"chain.new_parents": 0.5}
    found = table("chain.weights", given, round=2, settings=half, columns="item_id, inside, weight")
    assert found == [(1, 0.5, 0.25), (1, 0.125, 0.125), (3, 0.375, 0.75)]

    # In the last round, item 3 pays for having three children where its parent has one other.
    sizes = {1: 0, 2: 1, 3: 3, 4: 2}
    for row in given["chain.root_weights"]:
        row["children"] = sizes[row["item_id"]]
    last = half | {"chain.rounds": 2}
    found = table("chain.weights", given, round=2, settings=last, columns="weight")
    assert found == [(0.25,), (0.125,), (0.75 / 2**3,)]
