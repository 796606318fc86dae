"""Writes classes of bases as Hunspell's flags.

A flag stands for one rule, not one class: Hunspell takes minutes over a file that repeats a suffix
in thousands of classes. An entry names its set of flags by an alias, which keeps the files small.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

from morphdb.methods.analysis import SUFFIX
from morphdb.store.database import Row

# Hunspell's flags end here. The rules take those below.
_NEEDS_AFFIX = 65_000
_UNSUGGESTED = _NEEDS_AFFIX - 1
# A rule cannot escape what starts its flags, marks a condition or stands for nothing.
_SYNTAX = frozenset("/.[]^0")


class Flags:
    def __init__(self, classes: Sequence[Row]) -> None:
        rules_of = {name: [(side, *rule) for rule in rules] for name, side, rules in classes}
        uses = Counter(rule for rules in rules_of.values() for rule in rules)
        plain = [rule for rule in uses if _SYNTAX.isdisjoint(rule[1] + rule[2])]
        self.rules = sorted(plain, key=lambda rule: (-uses[rule], rule))[: _UNSUGGESTED - 1]
        flag_of = {rule: flag for flag, rule in enumerate(self.rules, 1)}
        self._flags = {
            name: [flag_of[rule] for rule in rules if rule in flag_of]
            for name, rules in rules_of.items()
        }
        self._aliases: dict[str, int] = {}
        self._known: dict[tuple[int, ...], str] = {}

    def after(self, classes: Sequence[int], needs_affix: bool) -> str:
        """What follows an entry of these classes in the dictionary."""
        key = (needs_affix, *classes)
        if key not in self._known:
            flags = {flag for name in classes for flag in self._flags[name]}
            listed = ",".join(map(str, sorted(flags) + [_NEEDS_AFFIX] * needs_affix))
            self._known[key] = listed and self._alias(listed)
        return self._known[key]

    def unsuggested(self) -> str:
        """What follows an entry that is accepted, but never offered as a correction."""
        return self._alias(str(_UNSUGGESTED))

    def _alias(self, listed: str) -> str:
        return f"/{self._aliases.setdefault(listed, len(self._aliases) + 1)}"

    def definitions(self) -> Iterator[str]:
        """The affix file's lines for the rules, and for the aliases given out so far."""
        yield from ("", "FLAG num", f"NEEDAFFIX {_NEEDS_AFFIX}")
        if str(_UNSUGGESTED) in self._aliases:
            yield f"NOSUGGEST {_UNSUGGESTED}"
        if self._aliases:
            yield f"AF {len(self._aliases)}"
            yield from (f"AF {flags}" for flags in self._aliases)
        for flag, (side, strip, affix) in enumerate(self.rules, 1):
            kind = "SFX" if side == SUFFIX else "PFX"
            yield f"{kind} {flag} Y 1"
            yield f"{kind} {flag} {strip or 0} {affix} {strip or '.'}"
