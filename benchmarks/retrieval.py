"""How well a way to merge words groups the forms of lemmas, and how well it serves a search."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from math import log
from statistics import mean

import regex

_TERM = regex.compile(r"[\p{L}\p{M}]+|\p{N}+")
# BM25's usual constants.
_SATURATION, _LENGTH_WEIGHT = 1.2, 0.75


def partners(labels: Iterable[tuple[str, str]]) -> dict[str, set[str]]:
    """For each form, the others that share a label with it."""
    forms = defaultdict(set)
    for form, label in labels:
        forms[label].add(form)
    found: dict[str, set[str]] = defaultdict(set)
    for group in forms.values():
        for form in group:
            found[form] |= group - {form}
    return found


def grouping_f(lemmas: Sequence[tuple[str, str]], merged: Mapping[str, str]) -> float:
    """F of the mean precision and recall of a form's partners, over the forms that have any."""
    true, given = partners(lemmas), partners((form, merged[form]) for form, _ in lemmas)
    right = {form: len(true[form] & given[form]) for form in true}
    precision = mean(right[form] / len(given[form]) for form in true if given[form])
    recall = mean(right[form] / len(true[form]) for form in true if true[form])
    return 200 * precision * recall / (precision + recall)


def terms(text: str) -> list[str]:
    plain = regex.sub(r"\p{Cf}", "", text.replace("İ", "i").lower())
    return _TERM.findall(unicodedata.normalize("NFC", plain))


def reciprocal_rank(
    passages: Sequence[list[str]],
    questions: Sequence[tuple[list[str], int]],
    merged: Mapping[str, str],
) -> float:
    """BM25's mean reciprocal rank of each question's passage in the top ten, in per cent."""
    usual = mean(map(len, passages))
    index: dict[str, dict[int, float]] = defaultdict(dict)
    for number, passage in enumerate(passages):
        half = _SATURATION * (1 + _LENGTH_WEIGHT * (len(passage) / usual - 1))
        for key, times in Counter(merged[term] for term in passage).items():
            index[key][number] = times / (times + half)
    ranks = []
    for question, answer in questions:
        scores: dict[int, float] = defaultdict(float)
        for hits in (index[merged[term]] for term in question):
            rarity = log((len(passages) + 1) / (len(hits) + 0.5))
            for number, weight in hits.items():
                scores[number] += rarity * weight
        top = sorted(scores, key=scores.__getitem__, reverse=True)[:10]
        ranks.append(1 / (top.index(answer) + 1) if answer in top else 0)
    return 100 * mean(ranks)
