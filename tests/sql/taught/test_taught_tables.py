import pytest


def ranking(spaced, roles):
    return {"morphs": spaced.split(), "roles": roles.split()}


def string(text, **counts):
    names = ("frequency", "starts", "ends", "heads", "tails", "prefixes", "roots", "suffixes")
    return {"string": text, **dict.fromkeys(names, 0), **counts}


def taught(*lessons):
    """Each is spaced morphs, roles and underlying forms; the last two may be None."""
    rows = [[each and each.split() for each in lesson] for lesson in lessons]
    return {
        "taught.words": [{"word": "".join(m), "morphs": m} for m, _, _ in rows],
        "taught.labels": [{"word": "".join(m), "roles": r, "underlying": u} for m, r, u in rows],
    }


def test_strings_count_words_and_chains_cuts(table):
    given = {
        "corpus.words": {"do": 9, "dos": 2, "redos": 1, "us": 4},
        "chain.analyses": [
            ranking("do", "root"),
            ranking("do s", "root suffix"),
            ranking("re do s", "prefix root suffix"),
            ranking("us", "root"),
        ],
    }
    assert table("taught.strings", given, columns="*") == [
        # string, frequency, starts, ends, heads, tails, prefixes, roots, suffixes
        ("d", 0, 2, 0, 0, 0, 0, 0, 0),
        ("do", 9, 2, 1, 1, 0, 0, 3, 0),
        ("dos", 2, 1, 2, 0, 1, 0, 0, 0),
        ("os", 0, 0, 2, 0, 0, 0, 0, 0),
        ("re", 0, 1, 0, 1, 0, 1, 0, 0),
        ("redos", 1, 1, 1, 0, 0, 0, 0, 0),
        ("s", 0, 0, 3, 0, 2, 0, 0, 2),
        ("us", 4, 1, 1, 0, 0, 0, 1, 0),
    ]


def test_measures_are_scaled_counts(table):
    given = {"taught.strings": [string("do", frequency=147, starts=3, heads=2, roots=1)]}
    [row] = table("taught.measures", given)
    assert row.pop("string") == "do"
    assert {name: value for name, value in row.items() if value} == pytest.approx(
        {"is_word": 1, "frequency": 1, "starts": 0.22, "heads": 0.22, "head_share": 0.5}
        | {"is_morph": 1, "roots": 0.139},
        abs=0.001,
    )


def test_given_roles_outweigh_chains(table):
    given = taught(("ka n", "root suffix", None), ("ka t", None, "ka d")) | {
        "taught.strings": [string("ka", prefixes=40), string("k", starts=9)],
        "taught.facts": [
            {"kind": kind, "form": form}
            for kind, form in (("prefix", "a"), ("whole", "oslo"), ("not suffix", "lo"))
        ],
    }
    assert table("taught.uses", given, columns="*") == [
        ("a", 10**6, 0, 0, False),
        ("ka", 40, 10**6, 0, True),
        ("n", 0, 0, 10**6, False),
        ("oslo", 0, 10**6, 0, True),
    ]


def test_given_underlying_forms_overrule_chains(table):
    changes = [("deni", "al", "deny"), ("hop", "ing", "hope"), ("tri", "ed", "try")]
    given = taught(
        ("bak ed", None, "bake ed"),
        ("hop ing", None, "hop ing"),
        ("tri ed", "root suffix", None),
    )
    names = ("morph", "next_morph", "underlying")
    given["primed.respellings"] = [dict(zip(names, row, strict=True)) for row in changes]
    assert table("taught.changes", given, columns="*") == [
        ("bak", "ed", "bake"),
        ("deni", "al", "deny"),
        ("tri", "ed", "try"),
    ]
