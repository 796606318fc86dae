from dataclasses import dataclass

from morphdb.settings import setting


@dataclass(frozen=True)
class Settings:
    min_words: int = setting(
        20, "With fewer taught words than this, all other words are cut as chain cuts them."
    )
