from tests import toy


def test_the_recipe(recipe, db, tmp_path):
    toy.write_articles(tmp_path / "corpus")
    names = recipe("Hugging Face tokenizers")[1]
    tokenizer, encode = names["tokenizer"], names["encode"]
    with names["lexicon"]:
        assert encode("the walked talking").tokens == ["the", "Ġwalk", "ed", "Ġtalk", "ing"]
        assert "Ġwalked" not in tokenizer.get_vocab()
        text = "Walkers  sang,\nবইগুলো!"
        assert tokenizer.decode(encode(text).ids) == text
