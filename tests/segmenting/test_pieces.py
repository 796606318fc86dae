"""Replacing the pieces between spaces."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphdb.segmenting import memory, pieces


@given(
    st.lists(st.text("ab \n", max_size=12).map(str.encode), max_size=30),
    st.sampled_from([500, 10**6]),
)
def test_each_piece_is_replaced_and_rewritten_once_while_memory_lasts(blocks, budget):
    rewritten = []

    def rewrite(some):
        rewritten.extend(some)
        return [piece.upper() for piece in some]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(memory, "CACHE_BYTES", budget)
        replacer = pieces.PieceReplacer(rewrite, keeps_spaces=True, remembers=True)
    assert [*replacer.replace(blocks[:9]), *replacer.replace(blocks[9:])] == [
        *map(bytes.upper, blocks)
    ]
    if budget == 10**6:
        assert len(rewritten) == len(set(rewritten))
