"""Induction in plain Python, by loops over pairs of words. It shares nothing with the SQL.

It serves small vocabularies in ASCII, where every word teaches, with `chance_test` off.
"""

from collections import Counter, defaultdict
from fractions import Fraction
from itertools import permutations
from math import ceil, floor


class Oracle:
    def __init__(self, words, settings):
        self.words = words
        self.settings = settings
        self.bases = {word for word in words if len(word) >= settings.min_root_length}
        self.takers = defaultdict(set)
        for word, base in permutations(words, 2):
            if base in self.bases and word.startswith(base):
                self.takers["suffix", word[len(base) :]].add(base)
            if base in self.bases and word.endswith(base):
                self.takers["prefix", word[: -len(base)]].add(base)
        self.scores = {key: self._score(*key) for key in self.takers}
        self.kept = {key for key in self.takers if self._is_kept(*key)}
        self.suffixes = {a: self.takers[side, a] for side, a in self.kept if side == "suffix"}
        self.weights = {suffix: self._weights(suffix) for suffix in self.suffixes}
        self.attachments = {
            (base + affix if side == "suffix" else affix + base, side, affix): base
            for side, affix in self.kept
            for base in self.takers[side, affix]
        }
        self.objections = {key: self._objection(*key) for key in self.attachments}
        self.divided = {word for (word, _, _), why in self.objections.items() if not why}
        self.divided |= set(filter(self._is_compound, words))
        self.plain_roots = self.bases - self.divided

    def _score(self, side, affix):
        bases = self.takers[side, affix]
        if self.settings.metric == "bases":
            return len(affix) * len(bases)
        return len(affix) * sum(len(bases & others) for others in self.takers.values())

    def _weighed(self, side, affix):
        handicap = max(1, 4 - len(affix)) if self.settings.length_thresholds else 1
        return self.scores[side, affix] / handicap

    def _is_kept(self, side, affix):
        if len(self.takers[side, affix]) < 2:
            return False
        threshold = getattr(self.settings, f"{side}_threshold")
        if self.settings.selection != "fixed":
            threshold *= len(self.words) / 60_000
        if self.settings.selection != "top":
            return self._weighed(side, affix) > threshold
        rivals = [a for (s, a), bases in self.takers.items() if s == side and len(bases) > 1]
        rivals.sort(key=lambda rival: (-self._weighed(side, rival), rival))
        return affix in rivals[: ceil(threshold)]

    def similarities(self, suffix):
        own = self.suffixes[suffix]
        return {
            other: len(own & bases) ** 2 / (len(own) * len(bases))
            for other, bases in self.suffixes.items()
            if other != suffix and own & bases
        }

    def _weights(self, suffix):
        nearest = sorted(self.similarities(suffix).items(), key=lambda p: (-p[1], p[0]))[:10]
        weights = {}
        for other, similarity in nearest:
            low, high = nearest[-1][1], nearest[0][1]
            weight = 1 + 9 * (similarity - low) / (high - low) if high > low else 10
            weights[other] = Fraction(floor(1000 * weight + 0.5), 1000)
        return weights

    def support(self, head, suffix):
        return sum(w for other, w in self.weights[suffix].items() if head + other in self.words)

    def _objection(self, word, side, affix):
        base = self.attachments[word, side, affix]
        ratio = Fraction(self.words[word], self.words[base])
        if len(base) > 8:
            return None
        if 0 < getattr(self.settings, f"{side}_wrfr") <= ratio:
            return "frequency ratio"
        applies = self.settings.suffix_similarity and side == "suffix" and len(word) <= 10
        if applies and ratio > max(1, Fraction(15, 100) * self.support(base, affix)):
            return "suffix similarity"
        return None

    def _is_compound(self, word):
        return self.settings.compounds and any(
            len(word) > 10 or self.words[word] <= max(self.words[head], self.words[tail])
            for head in self.bases
            if word.startswith(head) and (tail := word[len(head) :]) in self.bases
        )

    def composites(self):
        """Each suffix and first part that pass the criteria."""
        found = set()
        for first, second in ((a, b) for a in self.suffixes for b in self.suffixes):
            if bases := self.suffixes.get(first + second):
                share = len(bases & self.suffixes[first]) / len(bases)
                weaker = len(bases) < min(len(self.suffixes[first]), len(self.suffixes[second]))
                if share > self.settings.composite_similarity and (
                    weaker or not self.settings.composite_strength
                ):
                    found.add((first + second, first))
        return found

    def _endings(self):
        return [
            (word.removesuffix(suffix), suffix)
            for word in self.words
            for suffix in self.suffixes
            if word.endswith(suffix)
        ]

    def _change(self, root, head, suffix):
        if head[:-1] == root and head[-1] == root[-1]:
            return "doubling", "", ""
        if head[:-1] == root:
            return None if head[-1] + suffix in self.suffixes else ("insertion", "", head[-1])
        if (head + suffix).startswith(root):
            return None
        if head == root[:-1]:
            return "deletion", root[-1], ""
        if head[:-1] == root[:-1] and len(root) > 3:
            return "replacement", root[-1], head[-1]
        return None

    def rules(self):
        """For each suffix and change, its frequency and whether it is kept."""
        composite = {suffix for suffix, _ in self.composites()}
        limit = self.settings.suffix_wrfr or float("inf")
        tuples = [
            (head, root, suffix, change)
            for head, suffix in self._endings()
            if len(head) > 2 and len(suffix) > 1 and suffix not in composite
            if self.objections.get((head + suffix, "suffix", suffix), "frequency ratio")
            == "frequency ratio"
            for root in self.plain_roots
            if (change := self._change(root, head, suffix))
            and self.words[head + suffix] < limit * self.words[root]
        ]
        pairs = Counter((head, root) for head, root, _, _ in tuples)
        tuples = [each for each in tuples if pairs[each[:2]] > 1]
        readings = Counter((head, suffix) for head, _, suffix, _ in tuples)
        counts = Counter((s, *change) for head, _, s, change in tuples if readings[head, s] == 1)
        found = {}
        for rule, count in counts.items():
            total = sum(n for other, n in counts.items() if other[0] == rule[0])
            rivals = sum(n for other, n in counts.items() if other[:3] == rule[:3])
            strength = count / rivals if rule[1] == "replacement" else 1
            found[rule] = count, count / total >= 0.15 and count * strength > 2
        return found

    def unseen_roots(self):
        starts = defaultdict(set)
        for head, suffix in self._endings():
            is_open = len(head) > 1 and head not in self.bases and head + suffix not in self.divided
            if is_open and self.support(head, suffix) >= (25 if len(head) == 2 else 5):
                starts[head].add(suffix[0])
        return {head for head, characters in starts.items() if len(characters) > 2}
