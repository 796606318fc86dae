"""Says in plain words what each piece of evidence added to each cut, made or nearly made."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from math import exp
from typing import Any

from morphdb.methods.analysis import Analysis
from morphdb.methods.explanation import Explanation, Rival, derivation_of
from morphdb.methods.primed.evidence import Chances, Evidence
from morphdb.methods.primed.weights import Weight
from morphdb.sources.notes import counted

RIVALS_SHOWN = 5
_NEARLY = 0.2
_START = "starting point"

_Place = Mapping[str, Any]


def explained(ranked: Sequence[Analysis], evidence: Evidence) -> Explanation:
    best, *others = ranked
    word = best.word
    [chances] = evidence.chances([word])
    places: dict[int, dict[str, Any]] = defaultdict(dict)
    for table in ("primed.tallies", "primed.features", "primed.revisions"):
        for row in evidence.rows(table, [word]):
            places[row["position"]] |= row
    shown = [at for at in sorted(chances) if chances[at] >= _NEARLY]
    sentences = [] if shown else [f"No position in {word} comes near to being cut."]
    for at in shown or sorted(chances, key=chances.__getitem__)[-1:]:
        sentences += _account(
            word, at, chances[at], added(places, at, evidence.weights), places[at]
        )
    rivals = tuple(Rival(other, _reason(best, other, chances)) for other in others)
    return Explanation(best, derivation_of(best), rivals, tuple(sentences))


def added(places: Mapping[int, _Place], at: int, weights: Sequence[Weight]) -> dict[str, float]:
    """What each piece of evidence adds, beyond what is typical. The sum is the cut's log odds."""
    amounts: dict[str, float] = defaultdict(float)
    for each in weights:
        column, offset = each.source
        value = places[at + offset][column] if at + offset in places else 0
        weight = each.new_word_weight if places[at]["is_new"] else each.weight
        amounts[_START] += weight * each.typical
        amounts[each.evidence] += weight * (float(value) - each.typical)
    return amounts


def _account(
    word: str, at: int, chance: float, amounts: Mapping[str, float], place: _Place
) -> Iterator[str]:
    head, tail = word[:at], word[at:]
    verdict = "is cut" if chance > 0.5 else "is not cut"
    yield (
        f"{head}+{tail} {verdict}: its probability is {chance:.2f}, from log odds of "
        f"{sum(amounts.values()):+.2f}. A typical position starts at {amounts[_START]:+.2f}."
    )
    facts = _facts(head, tail, place)
    for name, amount in sorted(amounts.items(), key=lambda item: -abs(item[1])):
        if name != _START and abs(amount) >= 0.005:
            yield f"  {amount:+.2f} {name}: {facts[name]}."


def _facts(head: str, tail: str, place: _Place) -> dict[str, str]:
    """For each piece of evidence, the plainest of the counts behind its features."""
    verdict = "cuts here" if place["is_cut"] else "does not cut here"

    def among(side: str, claim: str, count: str) -> str:
        if not (others := round(place[f"{side}_others"])):
            return f"no other word {f'begins with {head}' if side == 'head' else f'ends in {tail}'}"
        return f"{claim} in {place[f'{side}_{count}']:,.0f} of {counted(others, 'other word')}"

    around = {
        "11": f"between {head[-1]} and {tail[0]}",
        "30": f"after {head[-3:]}",
        "03": f"before {tail[:3]}",
    }
    return {
        "chain's cuts": f"chain {'has not seen this word' if place['is_new'] else verdict}; "
        f"{among('tail', f'it cuts off {tail}', 'other_cuts')}; "
        f"{among('head', f'it cuts off {head}', 'other_cuts')}",
        "letters": "elsewhere chain cuts "
        + ", ".join(
            f"{where} {place[f'cuts_{shape}']:,.0f} times in {place[f'others_{shape}']:,.0f}"
            for shape, where in around.items()
        ),
        "branching": f"words go on from {head} in {_ways(place['head_branching'])}, and lead up "
        f"to {tail} in {_ways(place['tail_branching'])}",
        "attachment": f"{among('tail', f'{tail} follows a word', 'free_rests')}; "
        f"{among('head', f'{head} precedes a word', 'free_rests')}",
        "frequency": f"{_as_word(head, place['head_ratio'])}; {_as_word(tail, place['tail_ratio'])}"
        f"; the whole is the start of {counted(place['extensions'] - 1, 'other word')}",
        "second opinion": "the corpus is small, so the other evidence counts for less, and its "
        "verdicts on the same letters in other words for more",
        "corpus": f"{place['word_heads']:.0%} of the beginnings of its words are words, and the "
        "more there are, the more often a cut looks right by chance",
    }


def _ways(branching: float) -> str:
    ways = round(exp(branching))
    return "one way" if ways == 1 else f"{ways:,} ways"


def _as_word(side: str, ratio: float) -> str:
    if not ratio:
        return f"{side} is no word"
    times = f"{ratio:,.0f}" if ratio >= 10 else f"{ratio:.2g}"
    return f"{side} is a word, {times} times as frequent as the whole"


def _reason(best: Analysis, rival: Analysis, chances: Chances) -> str:
    changes = (
        f"{'makes' if at in rival.cuts else 'lacks'} the cut {best.word[:at]}+{best.word[at:]}, "
        f"whose probability is {chances[at]:.2f}"
        for at in sorted({*best.cuts} ^ {*rival.cuts})
    )
    return f"It {', and '.join(changes)}."
