"""Ranking on the lattice, against the papers' way: list every candidate, then apply the tests."""

import random
import re
from itertools import product
from math import log

import pytest

from morphdb.methods.dasgupta_ng.candidates import analysis_of, guesses
from morphdb.methods.dasgupta_ng.lattice import LOG_UNITS, Lattice, Piece, Tally

ROLES = ("prefix", "root", "suffix")


def root(strength=1, standing="free", **more):
    return Piece(root_strength=strength, standing=standing, **more)


def suffix(strength=1, **more):
    return Piece(suffix_strength=strength, **more)


def ranked(word, pieces, nbest=9, **options):
    return ["+".join(cover[1]) for cover in Lattice(pieces, nbest, **options).covers(word)]


def test_the_papers_balkgulo_takes_the_fewest_pieces():
    pieces = {"bAlk": root(), "bAl": root(999), "k": suffix(999), "gUlO": suffix()}
    assert ranked("bAlkgUlO", pieces) == ["bAlk+gUlO", "bAl+k+gUlO"]


def test_the_papers_arbite_takes_the_attested_neighbour():
    pieces = {"@rb": root(), "I": suffix(), "TE": suffix(), "IT": suffix(99), "E": suffix()}
    assert ranked("@rbITE", pieces, 1, words={"@rbI"}) == ["@rb+I+TE"]
    assert ranked("@rbITE", pieces, 1) == ["@rb+IT+E"]


def test_the_papers_acrne_takes_the_greatest_strength():
    pieces = {"@crN": root(80), "E": suffix(5937), "@c": root(26), "rNE": suffix(33)}
    covers = Lattice(pieces, 2).covers("@crNE")
    assert [(cover[1], Tally.of(cover).strength) for cover in covers] == [
        (("@crN", "E"), 6017),
        (("@c", "rNE"), 59),
    ]


def test_a_product_of_strengths_favours_two_fair_pieces():
    pieces = {"flie": root(0), "s": suffix(900), "fli": root(30), "es": suffix(300)}
    assert ranked("flies", pieces, 1) == ["flie+s"]
    assert ranked("flies", pieces, 1, multiply=True) == ["fli+es"]


def test_an_allomorph_needs_its_trigger_and_gives_its_root():
    deni = root(standing="respelt", triggers=["al"], sources=["deny"])
    als = suffix(parts=["al", "s"], underlying=["al", "s"])
    pieces = {"deni": deni, "al": suffix(), "s": suffix(), "als": als}
    assert ranked("deni", pieces) == ranked("denis", pieces) == []
    [cover] = Lattice(pieces, 5).covers("denials")
    analysis = analysis_of(cover, pieces)
    assert (analysis.underlying, analysis.score) == (("deny", "al", "s"), -2)


def test_a_guess_cuts_off_the_longest_reliable_suffix():
    sure = {"follows_guess": True}
    pieces = {
        "s": suffix(parts=["s"], underlying=["s"], **sure),
        "ers": suffix(parts=["er", "s"], underlying=["er", "s"], **sure),
        "rs": suffix(parts=["rs"], underlying=["rs"]),
    }

    def guessed(word, shortest):
        return ["+".join(each.morphs) for each in guesses(word, pieces, shortest)]

    assert guessed("zorbers", 3) == ["zorb+er+s", "zorber+s", "zorbers"]
    assert guessed("zoers", 3) == ["zoer+s", "zoers"]
    assert guessed("zorbers", None) == ["zorbers"]


def cuttings(text, pieces):
    if not text:
        yield ()
    for end in range(1, len(text) + 1):
        if text[:end] in pieces:
            yield from ((text[:end], *rest) for rest in cuttings(text[end:], pieces))


def enumerated(word, pieces, multiply, words):
    """Each set of cuts with the best verdict of the tests on it, best first."""
    best = {}
    for texts in cuttings(word, pieces):
        rows = [pieces[text] for text in texts]
        choices = [
            [(r, s) for r, s in zip(ROLES, row, strict=False) if s is not None] for row in rows
        ]
        for choice in product(*choices):
            roles, strengths = zip(*choice, strict=True)
            order = "".join(role[0] for role in roles)
            if not re.fullmatch("(p*rs*)+", order):
                continue
            firsts = [(row.parts or [text])[0] for text, row in zip(texts, rows, strict=True)]
            unattested, is_allowed = 0, True
            for at in (at for at, role in enumerate(order) if role == "r"):
                before = texts[at - 1] if order[:at].endswith("p") else None
                after = firsts[at + 1] if order[at + 1 :].startswith("s") else None
                if rows[at].standing != "free":
                    is_allowed &= after is not None and after in (rows[at].triggers or [after])
                joined = {before and before + texts[at], after and texts[at] + after} - {None}
                unattested += words is not None and bool(joined) and not joined & words
            if is_allowed:
                if multiply:
                    strengths = [round(LOG_UNITS * log(1 + each)) for each in strengths]
                morphs = tuple(
                    morph
                    for text, row, role in zip(texts, rows, roles, strict=True)
                    for morph in (role == "suffix" and row.parts) or [text]
                )
                verdict = len(texts), unattested, -sum(strengths)
                best[morphs] = min(verdict, best.get(morphs, verdict))
    return sorted((verdict, morphs) for morphs, verdict in best.items())


def random_pieces(chance):
    pieces = {}
    for text in ("".join(chance.choices("ab", k=chance.randint(1, 4))) for _ in range(14)):
        strengths = [chance.randint(0, 6) if chance.random() < 0.5 else None for _ in ROLES]
        standing = chance.choice(["free", "free", "bound", "respelt"])
        triggers = chance.sample(["a", "b", "ab", "ba"], 2) if standing == "respelt" else None
        parts = [text[:1], text[1:]] if len(text) > 1 and chance.random() < 0.3 else None
        pieces[text] = Piece(*strengths, standing, triggers, triggers, parts, parts)
    return pieces


@pytest.mark.parametrize("multiply", [False, True])
@pytest.mark.parametrize("attested", [False, True])
def test_the_lattice_ranks_as_enumeration_does(multiply, attested):
    strings = ["".join(word) for size in range(1, 8) for word in product("ab", repeat=size)]
    contested = 0
    for chance in map(random.Random, range(25)):
        pieces = random_pieces(chance)
        words = set(chance.sample(strings[:62], 25)) if attested else None
        lattices = {n: Lattice(pieces, n, multiply=multiply, words=words) for n in (1, 3)}
        for word in chance.sample(strings, 30):
            expected = enumerated(word, pieces, multiply, words)
            contested += len(expected) > 3
            for nbest, lattice in lattices.items():
                tallies = [(Tally.of(cover), cover[1]) for cover in lattice.covers(word)]
                found = [((t.pieces, t.unattested, -t.strength), morphs) for t, morphs in tallies]
                assert found == expected[:nbest], (word, pieces)
    assert contested > 50


@pytest.mark.parametrize("words", [None, set()])
def test_exponentially_many_covers_take_polynomially_many_steps(words):
    class Counting(dict):
        asked = 0

        def __contains__(self, piece):
            self.asked += 1
            return super().__contains__(piece)

    pieces = Counting({"a" * size: Piece(1, 1, 1, "free") for size in range(1, 6)})
    covers = Lattice(pieces, 5, words=words).covers("a" * 100)
    assert [len(cover[1]) for cover in covers] == [20, 21, 21, 21, 21]
    assert pieces.asked < 20 * 100**2
