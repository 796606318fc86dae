"""Choosing among the tiers, lines or writing systems of an annotated file."""

from collections.abc import Collection, Iterable, Mapping
from fnmatch import fnmatchcase

from morphdb.errors import InputError
from morphdb.sources.notes import excerpt

_SHOWN = 30
# Writing systems for sound files and for the phonetic alphabet, in FLEx's tags.
_SOUNDS = ("audio", "zxxx", "fonipa", "fonxsamp", "x-etic")


def named(wanted: str, choices: Collection[str], name: str, kind: str) -> list[str]:
    """The choices that --text-column names: one, or several with commas, `*` for any part."""
    if wanted in choices:
        return [wanted]
    patterns = [part.strip().lstrip("\\").lower().replace("[", "[[]") for part in wanted.split(",")]
    found = [each for each in choices if any(fnmatchcase(each.lower(), p) for p in patterns)]
    if not found:
        raise InputError(f"{name} has no {kind} {wanted!r}. {_remedy(choices, kind)}")
    return found


def unclear(name: str, kind: str, choices: Iterable[str]) -> InputError:
    return InputError(f"{name}: cannot tell which {kind} holds the text. {_remedy(choices, kind)}")


def _remedy(choices: Iterable[str], kind: str) -> str:
    shown = [excerpt(choice, 40) for choice in choices]
    listed = ", ".join(shown[:_SHOWN]) + ", ..." * (len(shown) > _SHOWN)
    if not shown:
        return "It has none with text in it."
    return f"It has {listed}. Name the {kind} with --text-column, or several with commas."


def described(kind: str, names: Collection[str]) -> str:
    return f"the {kind}{'s' * (len(names) > 1)} {', '.join(names)}"


def writing_systems(sizes: Mapping[str, int], wanted: str | None, name: str) -> list[str]:
    """The one that most of a text is in, unless another spells as much of it again."""
    if wanted:
        return named(wanted, sizes, name, "writing system")
    written = [each for each in sizes if not any(tag in each.lower() for tag in _SOUNDS)]
    likely = written or [each for each in sizes if "audio" not in each.lower()]
    likely = [each for each in likely if 2 * sizes[each] >= max(map(sizes.__getitem__, likely))]
    if len(likely) > 1:
        raise unclear(name, "writing system", sizes)
    return likely
