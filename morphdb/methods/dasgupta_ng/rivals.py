"""The candidates that lost, each with the first test that removed it."""

from collections.abc import Iterator, Sequence
from math import exp

from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX, Analysis
from morphdb.methods.dasgupta_ng.evidence import Evidence, counted
from morphdb.methods.dasgupta_ng.lattice import LOG_UNITS, Cover, Tally
from morphdb.methods.dasgupta_ng.settings import Settings
from morphdb.methods.explanation import Rival


class Rivals:
    def __init__(self, settings: Settings, evidence: Evidence) -> None:
        self._settings = settings
        self._evidence = evidence

    def of(self, ranked: Sequence[Analysis], covers: Sequence[Cover]) -> list[Rival]:
        """Readings that induction rejected, then those that ranking did; one for each set of cuts.

        `covers` holds the cover of each analysis in `ranked`, or nothing if they are guesses.
        """
        reasons = [self._failed_test(Tally.of(covers[0]), Tally.of(c)) for c in covers[1:]]
        if not covers:
            reasons = ["it leaves a longer root that is not known"] * (len(ranked) - 1)
        outranked = {
            analysis.morphs: Rival(analysis, reason)
            for analysis, reason in zip(ranked[1:], reasons, strict=True)
        }
        rejected: dict[tuple[str, ...], Rival] = {}
        for morphs, roles, reason in self._rejected():
            if morphs != ranked[0].morphs:
                analysis = Analysis(morphs, roles, morphs, min(-2.0, ranked[0].score))
                known = outranked.pop(morphs, None)
                rival = Rival(known.analysis if known else analysis, reason)
                rejected.setdefault(morphs, rival)
        return [*rejected.values(), *outranked.values()]

    def _rejected(self) -> Iterator[tuple[tuple[str, str], tuple[str, str], str]]:
        word = self._evidence.word
        for each in self._evidence.attachments:
            if each.word == word and each.reason:
                reason = self._evidence.objection(each)
                if each.side == SUFFIX:
                    yield (each.base, each.affix), (ROOT, SUFFIX), reason
                else:
                    yield (each.affix, each.base), (PREFIX, ROOT), reason
        for whole, head, tail, verdict in self._evidence.compounds:
            if whole == word and verdict == "chance":
                yield (head, tail), (ROOT, ROOT), "chance: words this short often meet by luck"
            elif whole == word and verdict:
                reason = "frequency ratio: the whole is more frequent than either part"
                yield (head, tail), (ROOT, ROOT), reason

    def _failed_test(self, best: Tally, rival: Tally) -> str:
        if rival.pieces > best.pieces:
            return f"fewest pieces: it has {rival.pieces}, against {best.pieces}"
        if rival.unattested > best.unattested:
            roots = counted(rival.unattested, "root")
            return f"attested neighbours: it has {roots} making no word with an affix beside it"
        if rival.strength < best.strength:
            return f"strength: {self._strength(rival)}, against {self._strength(best)}"
        return "a tie in every test, broken by the order of the morphs' spellings"

    def _strength(self, tally: Tally) -> str:
        if self._settings.multiply_strengths:
            return f"{exp(tally.strength / LOG_UNITS / tally.pieces) - 1:,.1f} a piece"
        return f"{tally.strength:,}"
