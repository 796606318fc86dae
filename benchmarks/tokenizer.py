"""Boundary F and tokens per word of `export tokenizer`, SentencePiece and XLM-R's tokenizer.

    python -m benchmarks.tokenizer LEXICON DATA TEXT MODEL

DATA is a folder with gold.tsv and words.txt.gz, from which LEXICON was built. TEXT is a file of
held-out text. MODEL keeps SentencePiece's model, which is trained on the words with their counts
unless the file exists. XLM-R's tokenizer is downloaded.
"""

import gzip
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

import sentencepiece
from huggingface_hub import hf_hub_download
from tokenizers import Tokenizer

from benchmarks.processes import print_header, print_row
from morphdb.export.kinds import export
from morphdb.export.tokenizer import DEFAULT_SIZE
from morphdb.export.tokenizer.marks import SPACE
from morphdb.methods.evaluation import Judged, pooled
from morphdb.segmenting.engine import Engine
from morphdb.sources.gold import read_gold

Encoder = Callable[[list[str]], list[list[str]]]
# Held-out words with other letters than these words have are in another script, and left out.
ALPHABET_WORDS = 3_000


def encoder(file: Path | str) -> Encoder:
    tokenizer = Tokenizer.from_file(str(file))
    return lambda texts: [e.tokens for e in tokenizer.encode_batch(texts, add_special_tokens=False)]


def sentencepiece_encoder(counts: Mapping[str, int], model: Path, scratch: Path) -> Encoder:
    if not model.exists():
        listed = scratch / "counts.tsv"
        listed.write_text("".join(f"{word}\t{n}\n" for word, n in counts.items()), "utf-8")
        with model.open("wb") as writer:
            sentencepiece.SentencePieceTrainer.train(
                input=str(listed),
                input_format="tsv",
                model_writer=writer,
                vocab_size=DEFAULT_SIZE,
                hard_vocab_limit=False,
                character_coverage=1.0,
                normalization_rule_name="identity",
                num_threads=1,
                minloglevel=2,
            )
    processor = sentencepiece.SentencePieceProcessor(str(model))
    return lambda texts: list(processor.encode(texts, out_type=str))


def morphs(word: str, tokens: Sequence[str]) -> list[str]:
    """A word whose tokens do not spell it, as when some are bytes, counts as left whole."""
    pieces = [piece for token in tokens if (piece := token.removeprefix(SPACE))]
    return pieces if "".join(pieces) == word else [word]


def tokens_per_word(encode: Encoder, counts: Mapping[str, int]) -> float:
    lengths = map(len, encode(list(counts)))
    return sum(a * b for a, b in zip(lengths, counts.values(), strict=True)) / sum(counts.values())


def read_counts(word_list: Path) -> Iterator[tuple[str, int]]:
    with gzip.open(word_list, "rt", encoding="utf-8") as lines:
        yield from ((word, int(count)) for count, word in map(str.split, lines))


def main(db: str, data: str, text_file: str, model: str) -> None:
    counts = Counter(dict(read_counts(Path(data, "words.txt.gz"))))
    gold = read_gold(Path(data, "gold.tsv"), None, print)
    text = Path(text_file).read_text(encoding="utf-8")
    alphabet = {letter for word, _ in counts.most_common(ALPHABET_WORDS) for letter in word}
    with Engine(db) as engine, tempfile.TemporaryDirectory() as scratch:
        running = list(map(engine.rules.normalise, engine.rules.pattern.findall(text)))
        held_out = Counter(word for word in running if alphabet.issuperset(word))
        export(engine, "tokenizer", scratch)
        encoders = {
            f"`{engine.method(None)}`": encoder(Path(scratch, "tokenizer.json")),
            "SentencePiece": sentencepiece_encoder(counts, Path(model), Path(scratch)),
            "XLM-R": encoder(hf_hub_download("FacebookAI/xlm-roberta-base", "tokenizer.json")),
        }
    print(f"{len(gold):,} gold words, {held_out.total():,} held-out words\n")
    print_header("", "Boundary F", "Tokens, word list", "Tokens, held out", "Tokens, as typed")
    for name, encode in encoders.items():
        found = encode([entry.word for entry in gold])
        judged = [Judged(morphs(e.word, t), e.options) for e, t in zip(gold, found, strict=True)]
        per_word = (f"{tokens_per_word(encode, words):.3f}" for words in (counts, held_out))
        # Trained on a word list, SentencePiece knows no capital, digit or punctuation.
        typed = "" if name == "SentencePiece" else f"{len(encode([text])[0]) / len(running):.3f}"
        print_row(name, f"{pooled(judged).f:.1f}", *per_word, typed)


if __name__ == "__main__":
    if len(sys.argv) != 5:
        raise SystemExit(__doc__)
    main(*sys.argv[1:])
