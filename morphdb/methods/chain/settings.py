"""The size of the model, and how much each kind of evidence counts; see `docs/chain.md`."""

from dataclasses import dataclass

from morphdb.settings import setting


@dataclass(frozen=True)
class Settings:
    rounds: int = setting(4, "Rounds of training.", minimum=1, maximum=20)
    suffixes: int = setting(300, "Candidate suffixes to start from.", minimum=0, maximum=2000)
    prefixes: int = setting(100, "Candidate prefixes to start from.", minimum=0, maximum=2000)
    longest_affix: int = setting(10, "Code points in the longest affix.", minimum=1, maximum=100)
    new_parents: float = setting(
        0.4, "The probability that a parent is made afresh, not reused.", minimum=0.01, maximum=1
    )
    word_support: float = setting(
        0.7, "Children that a word counts as, times 1 + ln frequency.", minimum=0.01, maximum=100
    )
    stem_discount: float = setting(
        0.35, "Children taken off a parent that is not a word.", minimum=0, maximum=100
    )
    suffix_weight: float = setting(2.0, "Multiplies a suffix's weight.", minimum=0, maximum=100)
    prefix_weight: float = setting(
        3.5, "Multiplies a prefix's weight, and a compound's.", minimum=0, maximum=100
    )
    letter_weight: float = setting(
        0.45, "Multiplies the weight of a suffix of one code point.", minimum=0, maximum=100
    )
    rule_weight: float = setting(
        8.0, "Multiplies the weight of a step with a spelling change.", minimum=0, maximum=100
    )
    bound_power: float = setting(
        0.7, "Exponent on the share of parents that are not words.", minimum=0, maximum=3
    )
    win_power: float = setting(1.1, "Exponent on an affix's win rate.", minimum=0, maximum=3)
    edge_power: float = setting(
        0.5, "Exponent on how well an affix suits the letter beside it.", minimum=0, maximum=3
    )
    vote_power: float = setting(
        0.4, "Exponent on the odds that an item's children lend its affix.", minimum=0, maximum=3
    )
    frequency_power: float = setting(
        0.35, "Exponent on a word's frequency, in favour of its being a root.", minimum=0, maximum=3
    )
    children_power: float = setting(
        0.75, "Exponent on 1 + an item's children, in favour of the same.", minimum=0, maximum=3
    )
    final_win_power: float = setting(
        2.0, "Last round: exponent on an affix's win rate over 0.4.", minimum=0, maximum=10
    )
    final_family_power: float = setting(
        3.0, "Last round: exponent against outgrowing the parent's family.", minimum=0, maximum=10
    )
    final_bound_weight: float = setting(
        4.0, "Last round: multiplies a step from a parent that is no word.", minimum=0, maximum=100
    )
