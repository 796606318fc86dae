"""The taught words: from a user's file, and from the table `taught.words`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TypeAlias

from morphdb.errors import InputError
from morphdb.methods.evaluation import Morphs, boundaries
from morphdb.methods.taught.lattice import cut
from morphdb.sources.files import display_name
from morphdb.sources.gold import read_gold
from morphdb.sources.notes import Notify, excerpt
from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules
from morphdb.store import definitions
from morphdb.store.database import Connection

# Each word in its stored form, with its morphs.
Lessons: TypeAlias = dict[str, tuple[str, ...]]

TABLE = "taught.words"


def read_lessons(path: str, encoding: str | None, rules: WordRules, notify: Notify) -> Lessons:
    """Of a word's analyses on one line the first counts; of its lines, the last."""
    name = display_name(Path(path))
    whole: Lessons = {}
    parts: Lessons = {}
    faults = []
    for entry in read_gold(path, encoding, notify):
        found = dict(_stored(entry.options[0], rules))
        where = f"{name}, line {entry.line}: {excerpt(entry.word)}"
        if not found:
            faults.append(f"{where} holds no letters.")
        elif max(map(len, found)) > MAX_WORD_LENGTH:
            faults.append(f"{where} is longer than {MAX_WORD_LENGTH} characters.")
        elif not rules.pattern.fullmatch(entry.word):
            parts |= found
        else:
            if any(whole.get(word, morphs) != morphs for word, morphs in found.items()):
                notify(f"{where} is cut otherwise on an earlier line. This line counts.")
            whole |= found
    if faults:
        raise InputError("\n".join(faults))
    return parts | whole


def stored_lessons(connection: Connection, rules: WordRules) -> Lessons:
    """What a lexicon was taught, respelt by `rules`, since a rebuild may change the language."""
    if not connection.execute(f"from {definitions.TABLE} where name = ?", [TABLE]).fetchall():
        return {}
    rows = connection.execute(f"select morphs from {TABLE} order by word").fetchall()
    return dict(lesson for (morphs,) in rows for lesson in _stored(morphs, rules))


def _stored(morphs: Morphs, rules: WordRules) -> Iterator[tuple[str, tuple[str, ...]]]:
    """The words of an entry, which has several if a hyphen or a digit parts them."""
    entry = "".join(morphs)
    for match in rules.pattern.finditer(entry):
        word = rules.normalise(match[0])
        inside = (at for at in boundaries(morphs) if match.start() < at < match.end())
        cuts = {len(rules.normalise(entry[match.start() : at])) for at in inside}
        yield word, cut(word, (at for at in cuts if 0 < at < len(word)))
