from dataclasses import dataclass

from morphdb.settings import setting


@dataclass(frozen=True)
class Settings:
    min_words: int = setting(20, "Accepted and ignored: any number of taught words is learnt from.")
