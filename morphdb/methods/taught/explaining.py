"""Says how teaching moved the probability of each cut, made or nearly made."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from morphdb.methods.analysis import Analysis
from morphdb.methods.explanation import Explanation, Rival, derivation_of
from morphdb.methods.primed.decoding import threshold
from morphdb.methods.taught.evidence import Evidence
from morphdb.methods.taught.features import BIAS, ODDS, morph_traits, position_of
from morphdb.methods.taught.lessons import Lessons
from morphdb.methods.taught.model import Model

RIVALS_SHOWN = 3
_FEATURES_SHOWN = 3
# Places that are less likely than this, with and without teaching, are passed over.
_NEARLY = 0.2
_NOTABLE = 0.05


def explained(
    ranked: Sequence[Analysis], lessons: Lessons, evidence: Evidence, model: Model
) -> Explanation:
    best, *others = ranked
    if best.word in lessons.fixed:
        rivals = [Rival(other, "the word was taught otherwise") for other in others]
        sentences = ["The word was taught, and is always cut as taught."]
    else:
        rivals = [Rival(other, _difference(other, best)) for other in others]
        sentences = [
            f"The odds are those of {evidence.base_name}, moved by {lessons}.",
            *_cuts(best.word, evidence, model),
            *_morphs(best, model),
        ]
    return Explanation(best, derivation_of(best), tuple(rivals), tuple(sentences))


def _cuts(word: str, evidence: Evidence, model: Model) -> Iterator[str]:
    [described] = evidence.described([word])
    [chances] = model.chances([word], [dict(described.untaught)])
    allowed = model.knowledge.allowed(word, chances, threshold(None))
    for at, found in described.places(model.kinds):
        now, before = chances.get(at, 0.0), described.untaught.get(at, 0.0)
        if at in chances and at not in allowed:
            yield f"The cut {word[:at]} + {word[at:]} would part off what is known to be no affix."
        elif max(now, before) >= _NEARLY:
            parts = {name: value * model.weights.get(name, 0.0) for name, value, _ in found}
            names = [n for n in parts if n not in (BIAS, ODDS) and abs(parts[n]) >= _NOTABLE]
            names = sorted(names, key=lambda name: -abs(parts[name]))[:_FEATURES_SHOWN]
            strongest = "; ".join(f"{name} ({parts[name]:+.1f})" for name in names)
            yield (
                f"The cut {word[:at]} + {word[at:]} has probability {now:.2f} "
                f"({evidence.base_name}: {before:.2f})."
                + (f" Strongest features: {strongest}." if names else "")
            )


def _morphs(best: Analysis, model: Model) -> Iterator[str]:
    """What is known or was learnt of the chosen morphs, and of known strings at either end."""
    word, edges = best.word, [0, *best.cuts, len(best.word)]
    chosen = set(pairwise(edges))
    at_ends = {span for at in range(1, len(word)) for span in ((0, at), (at, len(word)))}
    for start, end in sorted(chosen | at_ends):
        morph, position = word[start:end], position_of(start, end, len(word))
        if known := model.knowledge.score(morph, position):
            kinds = ", ".join(sorted(model.knowledge.kinds[morph]))
            yield f"What is known of {morph} ({kinds}) adds {known:+.1f} to it as a morph here."
        learnt = sum(model.weights.get(name, 0.0) for name in morph_traits(morph, position))
        if (start, end) in chosen and abs(learnt) >= _NOTABLE:
            yield f"The taught words add {learnt:+.1f} to {morph} as a morph here."


def _difference(rival: Analysis, best: Analysis) -> str:
    word = best.word
    return ", and ".join(
        f"{'lacks the likely' if at in best.cuts else 'makes the unlikely'} cut "
        f"{word[:at]} + {word[at:]}"
        for at in sorted(set(rival.cuts) ^ set(best.cuts))
    )
