"""A switch for each step of the method, and the thresholds on which the papers differ."""

from dataclasses import dataclass

from morphdb.settings import setting


@dataclass(frozen=True)
class Settings:
    min_frequency: int = setting(
        2,
        "Rarer words are segmented but not learnt from. Ignored unless 5,000 words reach it.",
        minimum=1,
    )
    min_root_length: int = setting(
        3, "Letters in the shortest word that may be a base or a root.", minimum=2, maximum=100
    )
    metric: str = setting(
        "bases",
        "What an affix's length is multiplied by: its bases, or their generative strength.",
        choices=("bases", "strength"),
    )
    selection: str = setting(
        "scaled",
        "How the thresholds are read: a score per 60,000 words (scaled), a score (fixed), "
        "or a number of affixes per 60,000 words (top).",
        choices=("scaled", "fixed", "top"),
    )
    suffix_threshold: float = setting(35.0, "The cut-off for suffixes; see selection.")
    prefix_threshold: float = setting(25.0, "The cut-off for prefixes; see selection.")
    length_thresholds: bool = setting(
        False, "Ask three times the score of a one-letter affix, and twice of a two-letter one."
    )
    composite_similarity: float = setting(
        0.6,
        "A suffix is two if over this share of its bases take the first too. 1 turns this off.",
        maximum=1,
    )
    composite_strength: bool = setting(
        False, "A composite suffix must also have fewer bases than each of its parts."
    )
    compounds: bool = setting(True, "A word made of two words is no root.")
    suffix_wrfr: float = setting(
        10.0, "A word this many times as frequent as its base has no suffix. 0 turns this off."
    )
    prefix_wrfr: float = setting(
        2.0, "A word this many times as frequent as its base has no prefix. 0 turns this off."
    )
    suffix_similarity: bool = setting(
        True, "A word more frequent than its base needs the base to take similar suffixes."
    )
    orthographic_rules: bool = setting(
        True, "Learn changes in a root's last character, as in deny + al."
    )
    unseen_roots: bool = setting(True, "Infer a root that never occurs alone from its suffixes.")
    attested_neighbours: bool = setting(
        False, "Prefer candidates in which each root makes a word with an affix beside it."
    )
    chance_test: bool = setting(
        True, "Reject affixes, attachments and compounds that luck explains. Not in the papers."
    )
    split_word_suffixes: bool = setting(
        True, "Cut a suffix that is itself a word with a suffix. Not in the papers."
    )
    guess_roots: bool = setting(
        True, "Cut a reliable suffix off a word that nothing covers. Not in the papers."
    )
    multiply_strengths: bool = setting(
        True, "Break ties by the product of the pieces' strengths. The papers take the sum."
    )
