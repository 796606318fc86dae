import json
from itertools import pairwise, product

import numpy as np
import pytest
from tokenizers import Tokenizer
from tokenizers.decoders import DecodeStream

import morphdb
from morphdb.export.tokenizer.lattice import Arcs, Lattice
from tests import toy
from tests.export import round_trip

SIZE = 900


@pytest.fixture(scope="module")
def file(toy_db, tmp_path_factory):
    folder = tmp_path_factory.mktemp("tokenizer")
    with morphdb.load(toy_db) as lexicon:
        assert f"{SIZE} pieces." in lexicon.export("tokenizer", folder, "chain", vocab_size=SIZE)
        assert lexicon.sql("from duckdb_tables() where temporary").fetchall() == []
    return folder / "tokenizer.json"


@pytest.fixture(scope="module")
def tokenizer(file):
    return Tokenizer.from_file(str(file))


def test_it_has_as_many_pieces_as_asked_and_none_twice(file, tokenizer):
    assert (
        tokenizer.get_vocab_size() == len(json.loads(file.read_bytes())["model"]["vocab"]) == SIZE
    )


def test_any_text_comes_back(file):
    round_trip.check_tokenizers(file)


def test_common_words_stay_whole_and_the_rest_are_cut_at_morphs(export, analysed, tmp_path):
    forms = {f"{verb} {end}": 2 for verb in toy.VERBS[:12] for end in ("", "-ed", "-ing", "-s")}
    del forms["jump -ing"]
    analysed(forms | {"walk -ed": 5000})
    export("tokenizer", "out.json", vocab_size=500)
    tokens = Tokenizer.from_file(str(tmp_path / "out.json")).encode("walked talked jumping").tokens
    assert tokens == ["▁walked", "▁talk", "ed", "▁jump", "ing"]


def test_a_word_has_the_same_pieces_wherever_it_stands(tokenizer):
    assert tokenizer.encode("Garden (garden)\ngarden. Garden").tokens == [
        *("⇧", "▁garden", "▁(⁀", "▁garden", ")", "\n⁀", "▁garden", ".⇧", "▁garden")
    ]


def test_no_text_gives_a_special_token(tokenizer):
    special = {tokenizer.token_to_id(token) for token in round_trip.SPECIAL.values()}
    assert special == {0, 1, 2, 3, 4}
    assert special.isdisjoint(tokenizer.encode("".join(round_trip.texts(200))).ids)


def test_text_can_be_decoded_as_it_is_written(tokenizer):
    text = "The garden. Walkers (Talk) বই\nend"
    stream = DecodeStream(skip_special_tokens=False)
    assert "".join(stream.step(tokenizer, n) or "" for n in tokenizer.encode(text).ids) == text


def test_letters_as_keyboards_type_them(export, analysed, tmp_path):
    analysed({"বাড\u09bcি -তে": 5, "বাড\u09bcি": 90, "ল'ৰা": 90, "ışık": 9, "iş": 9}, "tr")
    assert "offer no more" in export("tokenizer", "out.json")
    encode = Tokenizer.from_file(str(tmp_path / "out.json")).encode
    assert encode("বা\u09dcি ল’ৰা Işık İş").tokens == [
        *("▁বা\u09dcি", "▁ল’ৰা", "⇧", "▁ışık", "⇧", "▁iş")
    ]


def test_an_alphabet_larger_than_the_vocabulary(export, analysed, tmp_path):
    analysed({chr(0x4E00 + n) + "人": 40 - n for n in range(40)})
    assert "300 pieces." in export("tokenizer", "out.json", vocab_size=300)
    round_trip.check_tokenizers(tmp_path / "out.json")


def test_the_lattice_agrees_with_listing_every_path():
    spans = sorted(((s, e) for s in range(4) for e in range(s + 1, 5)), key=lambda span: span[1])
    start, end = np.array(spans).T
    arcs = Arcs(np.arange(len(spans)), 0 * end, start, end, end)
    scores, costs = np.random.default_rng(0).normal(size=(2, len(spans)))
    outcome = Lattice(arcs, np.array([0]), np.array([4])).outcome(scores, costs)
    taken = np.zeros((8, len(spans)))
    for path, cuts in enumerate(product((0, 1), repeat=3)):
        edges = [0, *(n for n, cut in enumerate(cuts, 1) if cut), 4]
        taken[path, [spans.index(span) for span in pairwise(edges)]] = 1
    chances = np.exp(taken @ scores) / np.exp(taken @ scores).sum()
    paid = chances * (taken @ costs)
    assert outcome.share == pytest.approx(chances @ taken)
    assert outcome.excess == pytest.approx(paid @ taken / outcome.share - paid.sum())


def test_the_recipe(recipe, db):
    names = recipe("Export and load", "tokenizer.md")[1]
    assert names["tokenizer"].decode(names["ids"]) == "The walkers sang."


def test_the_recipe_for_training_on_cuts(recipe, db, tmp_path):
    toy.write_articles(tmp_path / "corpus")
    names = recipe("Training on morphdb's cuts", "tokenizer.md")[1]
    tokenizer, encode = names["tokenizer"], names["encode"]
    with names["lexicon"]:
        assert encode("the walked talking").tokens == ["the", "Ġwalk", "ed", "Ġtalk", "ing"]
        assert "Ġwalked" not in tokenizer.get_vocab()
        text = "Walkers  sang,\nবইগুলো!"
        assert tokenizer.decode(encode(text).ids) == text
