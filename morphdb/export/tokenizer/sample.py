"""The words that a tokenizer is fitted on, and the candidate pieces in them."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from morphdb.errors import InputError
from morphdb.export.selection import Selection
from morphdb.export.tokenizer.lattice import Arcs, Floats, Integers, Lattice
from morphdb.export.tokenizer.marks import SPACE
from morphdb.export.typings import usual_typings
from morphdb.methods.evaluation import boundaries
from morphdb.pipeline.statements import statement
from morphdb.store.database import create_table, load_rows

# A word's edges are the bits of one number, and its paths' weights must not underflow.
_MAX_LENGTH = 30
_MAX_WORDS = 150_000
_CANDIDATES_PER_PIECE = 5
_COMMON_SHARE = 1e-4
_COLUMNS = {"word": "bigint", "text": "varchar", "edges": "bigint", "frequency": "double"}


class Word(NamedTuple):
    text: str
    """With the mark of a space before it."""
    frequency: float
    share: float
    """The part of a word of the lexicon that this way to type it stands for."""
    cuts: Mapping[int, float]
    """How likely a morph is to end after so many characters."""


@dataclass(frozen=True)
class Sample:
    words: list[Word]
    letters: str
    """Each of these becomes a piece."""
    common_letters: str


@dataclass(frozen=True)
class Candidates:
    pieces: list[str]
    weights: Floats
    lattice: Lattice
    frequencies: Floats
    shares: Floats
    cuts: Floats
    """For each node, the probability of a morph boundary; NaN at a word's two ends."""


def sample(selection: Selection, room: int) -> Sample:
    """Letters take at most half the room. Words with rarer ones are left to the bytes."""
    rows = selection.rows(
        "tokenizer_words", max_length=_MAX_LENGTH, max_words=max(_MAX_WORDS, 4 * room)
    )
    typings = usual_typings(selection.engine.rules, "".join({c for row in rows for c in row[0]}))
    likely = _likely_cuts(selection)
    words = [
        typed
        for word, frequency, morphs in rows
        for typed in _typed(word, frequency, likely.get(word) or _cuts(morphs), typings)
    ]
    uses = Counter("".join(word.text for word in words))
    letters = dict(uses.most_common(room // 2))
    words = [word for word in words if letters.keys() >= set(word.text)]
    if not words:
        raise InputError(
            f"No word of the lexicon has at most {_MAX_LENGTH} letters that all fit in the "
            "vocabulary. Raise --vocab-size, or build from text with spaces between its words."
        )
    common = (letter for letter, n in letters.items() if n >= _COMMON_SHARE * uses.total())
    return Sample(words, "".join(letters), "".join(common).replace(SPACE, ""))


def _likely_cuts(selection: Selection) -> dict[str, dict[int, float]]:
    """Where the method says how sure it is, a token is spent on the surest cuts first."""
    rows = selection.rows("tokenizer_boundaries") if selection.method == "primed" else []
    return {word: dict(zip(*cuts, strict=True)) for word, *cuts in rows}


def _cuts(morphs: list[str]) -> dict[int, float]:
    return dict.fromkeys(sorted(boundaries(morphs)), 1.0)


def _typed(
    word: str, frequency: int, cuts: Mapping[int, float], typings: Mapping[str, str]
) -> Iterator[Word]:
    """The stored form and any other usual way to type it: the lexicon cannot tell which is used."""
    found = [pair for pair in typings.items() if pair[0] in word]
    share = 0.5 if found else 1.0
    yield Word(SPACE + word, frequency, share, {1 + at: p for at, p in cuts.items()})

    def retyped(text: str) -> str:
        for stored, typed in found:
            text = text.replace(stored, typed)
        return SPACE + text

    if found:
        yield Word(
            retyped(word), frequency, share, {len(retyped(word[:at])): p for at, p in cuts.items()}
        )


def candidates(
    selection: Selection, sample: Sample, room: int, taken: Collection[str]
) -> Candidates:
    words = sample.words
    connection = selection.engine.file.connection
    with selection.working("tokenizer_texts", "tokenizer_spans", "tokenizer_pieces"):
        create_table(connection, "tokenizer_texts", _COLUMNS, temporary=True)
        rows = ((n, w.text, _edges(w), w.frequency * w.share**2) for n, w in enumerate(words))
        load_rows(connection, "tokenizer_texts", _COLUMNS, rows)
        pieces = selection.rows(
            "tokenizer_pieces",
            candidates=_CANDIDATES_PER_PIECE * room,
            taken=list(taken),
            rarest=words[-1].frequency,
        )
        found = connection.execute(statement("export.tokenizer_arcs")).fetchnumpy()
    piece, word, start, end = (np.asarray(column, np.int64) for column in found.values())
    lengths: Integers = np.array([len(each.text) for each in words])
    last = np.cumsum(lengths + 1) - 1
    first = last - lengths
    cuts = np.zeros(last[-1] + 1)
    nodes = [
        node + at for node, each in zip(first.tolist(), words, strict=True) for at in each.cuts
    ]
    cuts[nodes] = [p for each in words for p in each.cuts.values()]
    cuts[first + 1] = cuts[last] = np.nan
    return Candidates(
        [text for text, _ in pieces],
        np.array([weight for _, weight in pieces]),
        Lattice(Arcs(piece, word, first[word] + start, first[word] + end, end), first, last),
        np.array([each.frequency for each in words], float),
        np.array([each.share for each in words]),
        cuts,
    )


def _edges(word: Word) -> int:
    likely = (at for at, probability in word.cuts.items() if probability >= 0.5)
    return sum(1 << at for at in {0, *likely, len(word.text)})
