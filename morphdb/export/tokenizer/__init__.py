"""A `tokenizer.json` for Hugging Face: a Unigram model that cuts words where the lexicon does."""

import json
from pathlib import Path

from morphdb.errors import UsageError
from morphdb.export.files import write_lines
from morphdb.export.selection import Selection
from morphdb.export.tokenizer import marks
from morphdb.export.tokenizer.document import RESERVED, document
from morphdb.export.tokenizer.symbols import symbols

DEFAULT_SIZE = 16_000
MIN_SIZE = 300
# Digits and punctuation take no more than this share of the pieces.
_SYMBOL_SHARE = 0.2
_SYMBOL_SCORE = -8.0


def write(selection: Selection, output: Path, size: int) -> str:
    if size < MIN_SIZE:
        raise UsageError(
            f"--vocab-size must be {MIN_SIZE} or more, as bytes and special tokens take "
            f"{len(RESERVED)} pieces."
        )
    if output.is_dir():
        output /= "tokenizer.json"
    # These load NumPy, which no other export needs.
    from morphdb.export.tokenizer.fitting import fit
    from morphdb.export.tokenizer.sample import candidates, sample

    room = size - len(RESERVED)
    words = sample(selection, room)
    capitals = marks.capitals(selection.engine.rules, words.common_letters)
    others = [s for s in symbols(words.common_letters, capitals) if s not in words.letters]
    others = others[: int(_SYMBOL_SHARE * room)]
    room -= len(others)
    pieces = fit(candidates(selection, words, room, others), room)
    pieces |= dict.fromkeys(others, _SYMBOL_SCORE)
    write_lines(
        selection.engine, {output: [json.dumps(document(pieces, capitals), ensure_ascii=False)]}
    )
    written = len(RESERVED) + len(pieces)
    shortfall = ", as the lexicon's words offer no more" if written < size else ""
    return f"Wrote {output}: {written:,} pieces{shortfall}."
