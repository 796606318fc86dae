"""What fitting must know about each gold set: its language's family, and its licence."""

# A figure for a language leaves out every set of its family, down to the top-level grouping.
_FAMILIES = {
    "Indo-European": "as bn en hi lv ru",
    "Uralic": "fi hu sel",
    "Turkic": "tr",
    "Kartvelian": "ka",
    "Nakh-Daghestanian": "lez",
    "Japonic": "ja",
    "Koreanic": "ko",
    "Afro-Asiatic": "ar arz",
    "Niger-Congo": "nyb sw zu",
    "Uto-Aztecan": "mfy nah",
    "Mayan": "usp",
    "Algic": "arp",
    "Na-Dene": "tau",
    "Austronesian": "id",
}
# Assamese and Bengali come first. Upper Tanana stands in for the languages with runs of short
# prefixes, most of whose sets may not be fitted on.
_IMPORTANCE = {"as": 3, "bn": 4, "tau": 2}
# Measured on, and never fitted on.
_NON_COMMERCIAL = {"gold.tsv": {"arp", "nyb", "usp"}, "lemmas.tsv": {"hu"}}


def family(language: str) -> str:
    """A language that is not listed is taken to be a family of its own."""
    found = (name for name, members in _FAMILIES.items() if language in members.split())
    return next(found, language)


def may_fit(language: str, file: str) -> bool:
    return language not in _NON_COMMERCIAL.get(file, ())


def importance(language: str) -> float:
    """How many sets' worth a gold segmentation counts for in a fit."""
    return _IMPORTANCE.get(language, 1)
