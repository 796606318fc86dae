"""Puts a word's derivation, its rivals and the evidence for each step into plain words."""

from collections.abc import Iterator

from morphdb.methods import explanation
from morphdb.methods.analysis import ROOT, SUFFIX, Analysis
from morphdb.methods.chain.steps import Step
from morphdb.methods.chain.trees import Trees
from morphdb.methods.explanation import COMPOUND, Explanation, Rival
from morphdb.store.tables import Tables

_RIVALS_SHOWN = 5
_FREQUENCY = "select frequency from main.words where word = ?"
_AFFIX = "select uses, win_rate from chain.affixes where side = ? and affix = ?"
_RULE = """
    select uses, example_parent, example from chain.spelling_rules
    where suffix = ? and change = ? and old_letter = ? and new_letter = ?
"""
_SIBLINGS = """
    select word from chain.derivations inner join main.words using (word)
    where $1 in (parent, other) and word <> $2 order by frequency desc, word
"""


class Explainer:
    def __init__(self, tables: Tables, trees: Trees) -> None:
        self._tables = tables
        self._trees = trees

    def explain(self, word: str) -> Explanation:
        best, *others = self._trees.analyses(word, 1 + _RIVALS_SHOWN)
        rivals = tuple(Rival(other, self._reason(best, other)) for other in others)
        opening = [] if self._frequency(word) else [f"{word} is not in the corpus."]
        return Explanation(best, self._tree(word), rivals, (*opening, *self._evidence(word)))

    def _tree(self, item: str) -> explanation.Step:
        step = self._trees.choice(item)
        parents = tuple(self._tree(part) for part, _, _ in step.parts())
        if joint := self._trees.joint(step):
            inner = explanation.Step(item[: step.cut + joint], SUFFIX, step.affix[:joint], parents)
            return explanation.Step(item, SUFFIX, step.affix[joint:], (inner,))
        return explanation.Step(item, step.kind, step.affix or None, parents)

    def _reason(self, best: Analysis, rival: Analysis) -> str:
        chances = self._trees.boundaries(best.word)
        cut = min(set(best.cuts) ^ set(rival.cuts))
        verb = "makes" if cut in rival.cuts else "lacks"
        place = f"{best.word[:cut]}+{best.word[cut:]}"
        return f"It {verb} the cut {place}, whose probability is {chances.get(cut, 0):.2f}."

    def _evidence(self, item: str) -> Iterator[str]:
        step = self._trees.choice(item)
        sure = f"probability {step.probability:.2f}"
        if step.kind == ROOT:
            yield f"{item} is a root ({sure}): no parent explains it better than its spelling."
            return
        if step.kind == COMPOUND:
            yield f"{item} is a compound of {step.parent} and {step.other} ({sure})."
        else:
            yield f"{item} is {step.parent} with the {step.kind} {step.affix} ({sure})."
            yield from self._affix(step)
        if joint := self._trees.joint(step):
            yield f"{step.affix} is two suffixes: most of its stems also take {step.affix[:joint]}."
        if step.kind == SUFFIX and item[: step.cut] != step.parent:
            yield from self._rule(item[: step.cut], step)
        for part, _, _ in step.parts():
            yield self._parent(part, item)
            yield from self._evidence(part)

    def _affix(self, step: Step) -> Iterator[str]:
        for uses, win_rate in self._tables.query(_AFFIX, step.kind, step.affix):
            yield (
                f"The {step.kind} {step.affix} has about {uses:,.0f} uses, "
                f"{win_rate:.0%} of those that it could have."
            )

    def _rule(self, head: str, step: Step) -> Iterator[str]:
        last = step.parent[-1]
        if len(head) > len(step.parent):
            rule, wording = ("double", "", ""), "the last letter is doubled"
        elif len(head) < len(step.parent):
            rule, wording = ("drop", last, ""), f"a final {last} is dropped"
        else:
            rule, wording = ("replace", last, head[-1]), f"a final {last} becomes {head[-1]}"
        for uses, parent, example in self._tables.query(_RULE, step.affix, *rule):
            yield (
                f"Before {step.affix}, {wording} in about {uses:,.0f} words, "
                f"such as {example} from {parent}."
            )

    def _parent(self, parent: str, child: str) -> str:
        frequency, child_frequency = self._frequency(parent), self._frequency(child)
        if not frequency:
            sentence = f"{parent} never occurs alone"
        else:
            sentence = f"{parent} has the frequency {frequency:,}"
            if child_frequency:
                sentence += f" and {child} {child_frequency:,}, "
                sentence += (
                    f"a word-root frequency ratio (WRFR) of {child_frequency / frequency:.3g}"
                )
        siblings = [word for (word,) in self._tables.query(_SIBLINGS, parent, child)]
        if siblings:
            more = f" and {len(siblings) - 4:,} more" if len(siblings) > 4 else ""
            sentence += f"; it also makes {', '.join(siblings[:4])}{more}"
        return sentence + "."

    def _frequency(self, word: str) -> int:
        return sum(frequency for (frequency,) in self._tables.query(_FREQUENCY, word))
