"""The settings of the method `sharma` and of the schema `paradigms`."""

from dataclasses import dataclass

from morphdb.settings import setting


@dataclass(frozen=True)
class Settings:
    min_phonemes: int = setting(
        0, "Fewest phonemes in a base (p). 0 takes 2 where vowels are marks, else 3.", maximum=100
    )
    min_bases: int = setting(
        0, "Fewest bases of an initial suffix (f). 0 derives it from the size of the corpus."
    )
    min_words: int = setting(
        0, "Fewest words formed by a suffix sequence (q). 0 takes 3, or 2 in a small corpus."
    )
    min_regularity: float = setting(
        0.95, "Least ratio of a suffix's bases to those expected by chance. 0 is the paper's."
    )
    rare_suffixes: bool = setting(
        True, "A suffix twice as regular as chance needs half the bases. false is the paper's."
    )
    extension: bool = setting(True, "Extend a suffix that always follows the same letters.")
    branching: bool = setting(
        True, "A hypothesised base needs suffixes that begin differently. false is the paper's."
    )
    max_frequency_ratio: float = setting(
        15.0, "How many times commoner than its base a word may be. 0, no limit, is the paper's."
    )
    consolidation: int = setting(
        3,
        "A suffix with fewer uses than this times f merges into a commoner, longer one.",
        maximum=1000,
    )
    min_joint_share: float = setting(
        0.5,
        "Share of a suffix's bases that must take its first part alone for it to come apart. "
        "0 is the paper's.",
        maximum=1,
    )
    verification: bool = setting(True, "Merge new suffix parts that end no word of the corpus.")
    root_frequency: int = setting(
        10, "A base seen more often than this is a root: no text takes more suffixes off it."
    )
    min_certainty: float = setting(
        0.6,
        "An ending that the lexicon cuts off this share of words comes off an unknown base too. "
        "1, never, is the paper's.",
        maximum=1,
    )
    compounds: bool = setting(True, "When segmenting, split a base into two commoner words.")
    pair_stem_letters: int = setting(
        5, "Fewest letters that two words share to give a pseudo-suffix pair.", minimum=1
    )
    pair_endings: int = setting(
        50, "How many of one stem's commonest endings are paired.", minimum=2
    )
    signature_stem_letters: int = setting(3, "Fewest letters in a signature's stem.", minimum=1)
    signature_suffixes: int = setting(
        100, "How many of the commonest endings may be in signatures.", minimum=1
    )
