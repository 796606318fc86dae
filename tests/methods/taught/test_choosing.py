from morphdb.methods.taught.choosing import Candidate, choose


def test_a_doubtful_word_is_chosen_before_a_sure_one():
    assert choose([Candidate("abcd", {2: 1.0}), Candidate("efgh", {2: 0.5})], 1) == ["efgh"]


def test_chosen_words_differ_from_each_other_and_from_those_taught():
    candidates = [Candidate(word, {}) for word in ("walked", "walker", "singly")]
    assert choose(candidates, 2) == ["walked", "singly"]
    assert choose(candidates, 1, taught=["walks"]) == ["singly"]
