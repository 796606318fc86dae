"""The tables that list what training may choose from."""


def words(text, frequency=1):
    return dict.fromkeys(text.split(), frequency)


def inventory(*affixes):
    """Affixes written as `-s` and `re-`, each with ten bases."""
    return [
        {
            "affix_id": number,
            "side": "suffix" if affix.startswith("-") else "prefix",
            "affix": affix.strip("-"),
            "bases": 10,
        }
        for number, affix in enumerate(affixes, 1)
    ]


def corpus(counts, *affixes):
    return {"corpus.words": counts, "chain.inventory": inventory(*affixes)}


def test_a_string_continued_in_three_ways_is_a_base(table):
    given = {"corpus.words": words("amat amas amare cano canit")}
    found = table("chain.bases", given, columns="side, base, is_word")
    assert [row[:2] for row in found if not row[2]] == [("suffix", "ama")]
    assert ("prefix", "cano", True) in found


def test_the_inventory_holds_affixes_that_never_end_a_word(table):
    text = " ".join(
        stem + end for stem in ("kal", "gul", "tav") for end in ("i", "s", "ebi", "ebs", "ebad")
    )
    found = table("chain.inventory", {"corpus.words": words(text)}, columns="side, affix, bases")
    assert {("suffix", "eb", 3), ("suffix", "i", 6), ("suffix", "ad", 3)} <= set(found)


def test_the_inventory_keeps_the_commonest(table):
    text = "cat dog hen cow cats dogs hens cows catty dogty henty"
    few = {"chain.suffixes": 1, "chain.prefixes": 0}
    found = table("chain.inventory", {"corpus.words": words(text)}, settings=few)
    assert found == [{"affix_id": 1, "side": "suffix", "affix": "s", "bases": 4}]


def test_no_prefix_starts_with_a_vowel_sign(table):
    stems = ("কলম", "গরম", "নরম")
    text = " ".join([*stems, *(c + "া" + stem for c in "পবম" for stem in stems)])
    found = table("chain.inventory", {"corpus.words": words(text)}, columns="side, affix")
    assert [affix for side, affix in found if side == "prefix"] == "প পা ব বা ম মা".split()  # noqa: SIM905


def test_suffixes_come_off_repeatedly_down_to_two_characters(table):
    found = table("chain.suffix_stems", corpus(words("walkers as"), "-s", "-er"), columns="item")
    assert found == [("as",), ("walk",), ("walker",), ("walkers",)]


def test_a_stem_needs_two_prefixes(table):
    given = corpus(words("reject inject remit"), "re-", "in-")
    assert table("chain.prefix_stems", given, round=2, columns="item") == [("ject",)]


def test_items_that_are_no_words_have_band_zero(table):
    given = corpus({"cats": 1, "dogs": 3, "the": 10**9}, "-s")
    assert table("chain.strings", given, columns="item, frequency, band") == [
        ("cat", 0, 0),
        ("cats", 1, 1),
        ("dog", 0, 0),
        ("dogs", 3, 2),
        ("the", 10**9, 8),
    ]


def test_a_division_has_two_known_halves(table):
    given = corpus(words("sun set sunset sunsets"), "-s")
    assert table("chain.divisions", given, columns="head, tail, suffix_id, tail_item_id") == [
        ("sun", "set", None, 1),
        ("sunset", "s", 1, None),
    ]


def test_a_spelling_change_must_recur(table):
    stems = ["bak", "cod", "dat", "fil", "hop"]
    counts = {stem + "e": 9 for stem in stems} | {stem + "ing": 3 for stem in stems}
    counts |= {"run": 9, "running": 3}
    found = table("chain.respellings", corpus(counts, "-ing"), columns="change, old_letter, cut")
    assert found == [("drop", "e", 3)] * 5


def test_first_guesses_follow_the_frequency_ratio(table):
    given = corpus({"sing": 50, "sings": 5, "new": 1, "news": 90, "cats": 1}, "-s")
    found = table("chain.steps", given, columns="item_id, kind, parent_id, guess")
    # In order: cat, cats, new, news, sing, sings.
    assert [row for row in found if row[1] != "root"] == [
        (2, "suffix", 1, 5.0),
        (4, "suffix", 3, 0.1),
        (6, "suffix", 5, 10.0),
    ]
    assert [row[0] for row in found if row[1] == "root"] == [1, 2, 3, 4, 5, 6]


def test_trigrams_mark_both_ends(table):
    given = {"chain.strings": [{"item_id": 1, "item": "go"}]}
    assert table("chain.trigrams", given, columns="trigram") == [("  g",), (" go",), ("go ",)]
