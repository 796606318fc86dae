"""Tokens, their numbers and their strings, against plain Python."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from morphdb.segmenting.arrays import Numbering, Strings, one_of_each, tokenise


def test_tokens_that_differ_in_any_one_or_two_bytes_have_different_hashes():
    base = b"a" * 25
    tokens = {
        base[:i] + bytes([x]) + base[i + 1 : j] + bytes([y]) + base[j + 1 :] + b" "
        for i in range(25)
        for j in range(i + 1, 25)
        for x in (0, 97, 98, 225)
        for y in (0, 97, 98, 225)
    } | {b"\0" * size + end for size in range(30) for end in (b" ", b"\n")}
    bounds, hashes = tokenise(b"".join([*tokens, *tokens]))
    assert np.diff(bounds).tolist() == [*map(len, tokens)] * 2
    assert len(set(hashes)) == len(tokens)
    assert hashes[: len(tokens)].tolist() == hashes[len(tokens) :].tolist()


def test_hashes_that_want_one_slot_keep_their_numbers_as_the_table_grows():
    hashes = np.array([(n << 40) + n % 50 + 1 for n in range(1_500)], np.uint64)
    numbering = Numbering()
    for start in range(0, 1_200, 400):
        numbering.add(hashes[start : start + 400])
    assert numbering.find(hashes).tolist() == [*range(1_200), *[-1] * 300]


def test_one_of_each_hash_is_chosen_though_they_want_one_slot():
    hashes = np.array([(n % 7 << 40) + n % 2 for n in range(100)], np.uint64)
    assert sorted(hashes[one_of_each(hashes)]) == sorted(set(hashes))


@given(st.lists(st.text(max_size=20).map(str.encode), min_size=1), st.data())
def test_strings_are_joined_by_number(texts, data):
    strings = Strings()
    strings.add(texts[:2])
    strings.add(texts[2:])
    numbers = data.draw(st.lists(st.integers(0, len(texts) - 1)))
    half = len(numbers) // 2
    assert strings.joined(np.array(numbers, int), np.array([0, half, len(numbers)])) == [
        b"".join(texts[n] for n in some) for some in (numbers[:half], numbers[half:])
    ]
