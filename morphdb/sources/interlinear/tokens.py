"""What every format's reader gives: the running words of a text, each with its morphemes."""

from typing import NamedTuple

from morphdb.sources.facts import JOINTS


class Morpheme(NamedTuple):
    form: str
    """As on the tier, with the hyphen that shows which way an affix attaches."""
    kind: str = ""
    """FLEx's morph type, such as `enclitic`, where the file has one."""
    citation: str = ""
    """The form that heads its entry in the dictionary, where the file has one."""

    @property
    def leans_left(self) -> bool:
        return self.form.startswith(tuple(JOINTS))

    @property
    def leans_right(self) -> bool:
        return self.form.endswith(tuple(JOINTS))


class Token(NamedTuple):
    text: str
    morphemes: tuple[Morpheme, ...]
    line: int
    is_guess: bool = False
    """Whether the analysis is the program's own, and no person has confirmed it."""
    file: str = ""
    """Its file's name, where a folder is read."""


def failed_to_parse(morphemes: tuple[Morpheme, ...]) -> bool:
    """Toolbox stars what its dictionary lacks, and cuts the rest of the word by trial."""
    return any(each.form.lstrip(JOINTS).startswith("*") and not each.kind for each in morphemes)
