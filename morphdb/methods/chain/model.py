"""Weighs the steps of a string that training never saw, as `sql/chain/weights.sql` would."""

from collections.abc import Iterable, Iterator, Mapping
from math import exp

from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX
from morphdb.methods.chain.settings import Settings
from morphdb.methods.chain.steps import NEGLIGIBLE, Step, best_first
from morphdb.methods.explanation import COMPOUND
from morphdb.spelling.cuts import can_cut_before, letters
from morphdb.store.tables import Tables

_RULES = """
    select suffix, change, old_letter, new_letter, ? * (rules.uses - 1) / (affixes.uses + 1)
    from chain.spelling_rules as rules
    inner join chain.affixes as affixes on affixes.side = 'suffix' and affixes.affix = rules.suffix
"""
_UNSEEN_TRIGRAM = -7.0
_UNSEEN_EDGE = 0.1
_UNSEEN_BAND = 1 / 8
_LOWEST_SPELLING = -300.0

# An item's frequency band, 0 if it is no word, and its probability as a parent.
Parents = Mapping[str, tuple[int, float]]
# A step's weight without the evidence of frequency, its parent's band, and the rest of a `Step`.
_Weighed = tuple[float, int, str, int, str, str, str]


class Model:
    def __init__(self, tables: Tables, settings: Settings) -> None:
        factors: dict[str, dict[str, float]] = {
            name: {} for name in ("kind", "bound", "band", "letter", PREFIX, SUFFIX)
        }
        for factor, name, value in tables.query("from internal.chain_factors"):
            factors[factor][name] = value
        self._letters = factors["letter"]
        self._prefixes = factors[PREFIX]
        self._suffixes = factors[SUFFIX]
        kinds = (ROOT, PREFIX, SUFFIX, COMPOUND)
        self._bands = {
            kind: [factors["band"].get(f"{kind} {band}", _UNSEEN_BAND) for band in range(9)]
            for kind in kinds
        }
        # Each kind's weight with a parent that is a word, and with one that is not.
        self._free = {kind: factors["kind"].get(kind, 0.0) for kind in kinds}
        self._bound = {kind: self._free[kind] * factors["bound"].get(kind, 1.0) for kind in kinds}
        self._rules: dict[str, list[tuple[str, str, str, float]]] = {}
        for suffix, *rule in tables.query(_RULES, settings.rule_weight):
            self._rules.setdefault(suffix, []).append(tuple(rule))
        self._new_parents = settings.new_parents
        self._longest_affix = settings.longest_affix

    def lookups(self, words: Iterable[str]) -> Iterator[str]:
        """The strings whose rows `steps` may ask its parents for."""
        for word in words:
            for end in range(2, len(word) + 1):
                yield from (word[start:end] for start in range(end - 1))
                for cut in range(max(3, end - self._longest_affix), end):
                    yield from (parent for parent, _ in self._respelt(word[:cut], word[cut:end]))

    def steps(self, word: str, parents: Parents) -> dict[str, list[Step]]:
        """The steps of a word, and of the unknown strings left by taking suffixes off it."""
        found: dict[str, list[Step]] = {}
        padded = f"  {word}"
        cost = self._letters.get
        spelt = [0.0]
        for place in range(len(word)):
            spelt.append(spelt[-1] + cost(padded[place : place + 3], _UNSEEN_TRIGRAM))
        fronts = [
            cut
            for cut in range(1, len(word) - 1)
            if (word[:cut] in self._prefixes or (cut >= 3 and word[:cut] in parents))
            and can_cut_before(word[cut])
        ]
        fresh: dict[int, tuple[int, float]] = {}

        def weigh(end: int) -> tuple[int, float]:
            item = word[:end]
            spelling = spelt[end] + cost(padded[end : end + 2] + " ", _UNSEEN_TRIGRAM)
            root = self._free[ROOT] * exp(max(spelling, _LOWEST_SPELLING))
            options = [(root, 0, ROOT, 0, "", "", "")]
            for cut in range(max(2, end - self._longest_affix), end):
                if (suffix := item[cut:]) in self._suffixes:
                    head = item[:cut]
                    parent = parents.get(head) or fresh.get(cut) or weigh(cut)
                    options.append(self._affixed(SUFFIX, cut, head, suffix, parent))
                    if suffix in self._rules:
                        options += self._with_changes(head, suffix, parents)
            for cut in fronts:
                if cut < end - 1 and item[cut:] in parents:
                    options += self._joined(item[:cut], item[cut:], parents)
            found[item] = self._normalised(options)
            fresh[end] = 0, self._new_parents * max(options)[0]
            return fresh[end]

        weigh(len(word))
        return found

    def _affixed(
        self, kind: str, cut: int, parent: str, affix: str, known: tuple[int, float]
    ) -> _Weighed:
        band, probability = known
        weights, edge = (
            (self._suffixes, parent[-1]) if kind == SUFFIX else (self._prefixes, parent[0])
        )
        weight = weights.get(f"{affix} {edge}") or _UNSEEN_EDGE * weights[affix]
        weight *= probability * (self._free if band else self._bound)[kind]
        return weight, band, kind, cut, parent, affix, ""

    def _with_changes(self, head: str, suffix: str, parents: Parents) -> Iterator[_Weighed]:
        for parent, weight in self._respelt(head, suffix):
            band, probability = parents.get(parent, (0, 0.0))
            if band:
                yield self._affixed(SUFFIX, len(head), parent, suffix, (band, probability * weight))

    def _respelt(self, head: str, suffix: str) -> Iterator[tuple[str, float]]:
        """The parents that the suffix's rules would turn into `head`."""
        for change, old, new, weight in self._rules.get(suffix, ()) if len(head) >= 3 else ():
            if change == "drop":
                yield head + old, weight
            elif change == "replace" and head[-1] == new:
                yield head[:-1] + old, weight
            elif change == "double" and head[-1] == head[-2]:
                yield head[:-1], weight

    def _joined(self, head: str, tail: str, parents: Parents) -> Iterator[_Weighed]:
        if head in self._prefixes:
            yield self._affixed(PREFIX, len(head), tail, head, parents[tail])
        if head in parents and letters(head) >= 3 and letters(tail) >= 3:
            (band, first), (other_band, second) = parents[head], parents[tail]
            if band or other_band:
                weight = (self._free if band else self._bound)[COMPOUND] * first * second
                yield weight, band, COMPOUND, len(head), head, "", tail

    def _normalised(self, options: list[_Weighed]) -> list[Step]:
        weights = [each[0] * self._bands[each[2]][each[1]] for each in options]
        total = sum(weights)
        steps = [
            Step(round(weight / total, 4), *option[2:])
            for weight, option in zip(weights, options, strict=True)
            if weight >= NEGLIGIBLE * total
        ]
        return sorted(steps, key=best_first)
