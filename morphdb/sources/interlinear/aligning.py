"""Finds where a word is cut when its morphemes are given in forms that do not join to it."""

from collections.abc import Sequence
from itertools import accumulate
from unicodedata import normalize

from morphdb.spelling.cuts import can_cut_before

_EDIT = 10
# Spelling changes gather at the joints, above all at the end of the earlier morph: bak + ed.
_EDIT_AT_JOINT = 9


def align(word: str, forms: Sequence[str], is_prefix: Sequence[bool]) -> list[str] | None:
    """Each form's share of the word, which may be empty; None if they have too little in common.

    The shares are those of the fewest edits. A letter that is added at a joint goes to the later
    morph (citi + es), unless it doubles the letter before (stopp + ed) or follows a prefix.
    """
    if "".join(forms) == word:
        return list(forms)
    # Decomposed, a vowel still matches when it gains an accent, and Hangul has letters.
    surface = normalize("NFD", word)
    parts = [normalize("NFD", form) for form in forms]
    joints = list(accumulate(map(len, parts)))
    deep = "".join(parts)
    reached, matched = _fewest_edits(deep, surface, set(joints))
    if not matched or 2 * matched < len(surface):
        return None
    places = {
        len(normalize("NFD", word[:at])): at
        for at in range(len(word) + 1)
        if at in (0, len(word)) or can_cut_before(word[at])
    }
    edges = [0]
    for joint, follows_prefix in zip(joints[:-1], is_prefix, strict=False):
        first, last = reached[joint]
        doubles = 0 < first < last and surface[first] == surface[first - 1]
        cut = last if follows_prefix else first + doubles
        edges.append(max(edges[-1], places[min(at for at in places if at >= cut)]))
    return [word[start:end] for start, end in zip(edges, [*edges[1:], len(word)], strict=True)]


def _fewest_edits(deep: str, surface: str, joints: set[int]) -> tuple[list[tuple[int, int]], int]:
    """For each offset in `deep`, the first and last in `surface` that go with it; and how many
    letters are the same."""

    def steps(i: int, j: int) -> list[tuple[int, int, int]]:
        gap = _EDIT_AT_JOINT if i in joints else _EDIT
        found = [(costs[i - 1][j] + gap, i - 1, j)] if i else []
        if j:
            found.append((costs[i][j - 1] + gap, i, j - 1))
        if i and j:
            change = 0 if deep[i - 1] == surface[j - 1] else _EDIT + 1
            found.append((costs[i - 1][j - 1] + change, i - 1, j - 1))
        return found

    costs = [[0] * (len(surface) + 1) for _ in range(len(deep) + 1)]
    for i, row in enumerate(costs):
        for j in range(len(row)):
            row[j] = min(steps(i, j), default=(0,))[0]

    i, j, matched = len(deep), len(surface), 0
    reached = [(0, 0)] * len(deep) + [(j, j)]
    while i or j:
        cost, back_i, back_j = min(steps(i, j))
        matched += cost == costs[back_i][back_j]
        reached[back_i] = (back_j, reached[i][1] if back_i == i else back_j)
        i, j = back_i, back_j
    return reached, matched
