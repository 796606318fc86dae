"""The SQL against plain Python, on random vocabularies under random settings."""

import random

import pytest

from morphdb.methods.dasgupta_ng import Settings
from morphdb.pipeline import planning, runner
from morphdb.store.database import connect, create_table, load_rows
from tests.sql.dasgupta_ng.oracle import Oracle

SEEDS = range(12)
SUFFIXES = ["s", "a", "ed", "ing", "er", "ers", "al", "as", "ness", "t", "ot", "ots", "um"]


def vocabulary(chance):
    """Stems that often collide, change before a vowel, or never occur alone."""
    stems = [
        "".join(chance.choices("bdkoa", k=chance.randint(1, 8))) + chance.choice("eyttk")
        for _ in range(45)
    ]
    words = {}
    for stem in stems:
        changed = {"e": stem[:-1], "y": stem[:-1] + "i", "k": stem + "k"}.get(stem[-1], stem)
        forms = [stem] * (chance.random() < 0.8)
        forms += [
            (changed if suffix[0] in "aei" and chance.random() < 0.9 else stem) + suffix
            for suffix in chance.sample(SUFFIXES, chance.randint(0, 12))
            if suffix != "ers"
        ]
        forms += [form + "s" for form in forms if form.endswith("er")]
        forms += [chance.choice(["re", "un", *stems[:3]]) + stem] * (chance.random() < 0.5)
        words |= {form: chance.choice([1, 1, 2, 3, 5, 10, 40]) for form in forms}
    return words


def random_settings(chance):
    selection, threshold = chance.choice([("fixed", 6), ("scaled", 1111), ("top", 2777)])
    return Settings(
        chance_test=False,
        selection=selection,
        suffix_threshold=threshold,
        prefix_threshold=threshold / 2,
        min_root_length=chance.choice([2, 3, 3, 4]),
        metric=chance.choice(["bases", "strength"]),
        length_thresholds=chance.random() < 0.5,
        composite_strength=chance.random() < 0.5,
        compounds=chance.random() < 0.8,
        suffix_similarity=chance.random() < 0.8,
        suffix_wrfr=chance.choice([0, 10, 10, 15]),
        prefix_wrfr=chance.choice([0, 2, 4]),
    )


@pytest.fixture(scope="module", params=SEEDS)
def both(request):
    """A function that queries the SQL's tables, and the oracle for the same words."""
    chance = random.Random(request.param)
    words, settings = vocabulary(chance), random_settings(chance)
    with connect(threads=1) as connection:
        runner.define_macros(connection)
        columns = {"word": "varchar", "frequency": "bigint"}
        create_table(connection, "words", columns)
        load_rows(connection, "words", columns, words.items())
        stages = planning.plan(
            ["dasgupta_ng.roots"], {"dasgupta_ng": settings}, {"corpus.words": "words"}
        )
        list(runner.run(connection, stages))
        yield (lambda query: connection.sql(query).fetchall()), Oracle(words, settings)


def test_affixes(both):
    sql, oracle = both
    assert oracle.kept
    assert set(sql("select side, affix, bases, score, kept from dasgupta_ng.affixes")) == {
        (*key, len(bases), oracle.scores[key], key in oracle.kept)
        for key, bases in oracle.takers.items()
    }


def test_suffix_pairs(both):
    sql, oracle = both
    assert set(sql("select suffix, other, similarity, weight from dasgupta_ng.suffix_pairs")) == {
        (suffix, other, similarity, oracle.weights[suffix].get(other))
        for suffix in oracle.suffixes
        for other, similarity in oracle.similarities(suffix).items()
    }


def test_attachments(both):
    sql, oracle = both
    found = sql("select word, side, affix, base, support, reason from dasgupta_ng.attachments")
    assert set(found) == {
        (
            *key,
            base,
            oracle.support(base, key[2]) if key[1] == "suffix" else None,
            oracle.objections[key],
        )
        for key, base in oracle.attachments.items()
    }


def test_composite_suffixes(both):
    sql, oracle = both
    found = sql("""
        select suffix, first from dasgupta_ng.composite_suffixes
        where kind = 'plain' and (kept or reason = 'better division')
    """)
    assert set(found) == oracle.composites()


def test_orthographic_rules(both):
    sql, oracle = both
    found = sql(
        "select suffix, kind, old, new, frequency, kept from dasgupta_ng.orthographic_rules"
    )
    assert {row[:4]: row[4:] for row in found} == oracle.rules()


def test_roots(both):
    sql, oracle = both
    unseen = oracle.unseen_roots()
    found = sql("select root from dasgupta_ng.roots where kept and kind = 'unseen'")
    assert {root for (root,) in found} == unseen
    found = sql("""
        select root from dasgupta_ng.roots
        where kind = 'word' and (kept or reason in ('spelling change', 'unseen root'))
    """)
    assert {root for (root,) in found} & oracle.bases == oracle.plain_roots


def test_the_vocabularies_reach_every_verdict():
    oracles = [Oracle(vocabulary(c), random_settings(c)) for c in map(random.Random, SEEDS)]
    objections = {why for oracle in oracles for why in oracle.objections.values()}
    assert objections == {None, "frequency ratio", "suffix similarity"}
    rules = {(rule[1], kept) for o in oracles for rule, (_, kept) in o.rules().items()}
    assert {("replacement", True), ("deletion", True), ("doubling", True)} < rules
    assert any(oracle.composites() for oracle in oracles)
    assert any(oracle.unseen_roots() for oracle in oracles)
