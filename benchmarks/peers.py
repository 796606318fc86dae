"""Morfessor and SentencePiece, with their defaults, trained on the distinct words of a list.

As a program, it encodes a file of text to pieces: python -m benchmarks.peers MODEL FILE
"""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

import sentencepiece


def write_types(words: Iterable[str], target: Path) -> Path:
    target.write_text("".join(f"{word}\n" for word in words), encoding="utf-8")
    return target


def morfessor_training(types: Path, model: Path) -> list[object]:
    """The command that trains Morfessor."""
    program = Path(sys.executable).with_name("morfessor-train")
    return [program, "--encoding", "utf-8", "--randseed", 1, "--save", model, types]


def morfessor_morphs(model: Path, words: Sequence[str]) -> list[list[str]]:
    import morfessor

    trained = morfessor.MorfessorIO().read_binary_model_file(str(model))
    # With the smoothing that `morfessor-segment` uses.
    return [trained.viterbi_segment(word, addcount=0)[0] for word in words]


def train_sentencepiece(types: Path, model: Path, pieces: int) -> None:
    with model.open("wb") as writer:
        sentencepiece.SentencePieceTrainer.train(
            input=str(types),
            model_writer=writer,
            vocab_size=pieces,
            hard_vocab_limit=False,
            character_coverage=1.0,
            normalization_rule_name="identity",
            num_threads=2,
            minloglevel=2,
        )


def sentencepiece_morphs(model: Path, words: Sequence[str]) -> list[list[str]]:
    encoded = sentencepiece.SentencePieceProcessor(str(model)).encode(list(words), out_type=str)
    return [[piece.removeprefix("▁") for piece in pieces if piece != "▁"] for pieces in encoded]


def encode_file(model: str, path: str) -> None:
    processor = sentencepiece.SentencePieceProcessor(model)
    with Path(path).open(encoding="utf-8") as file:
        # In batches large enough to keep both threads busy, and small enough to spare memory.
        while lines := file.readlines(1_000_000):
            encoded = processor.encode(lines, out_type=str, num_threads=2)
            sys.stdout.buffer.write("\n".join(map(" ".join, encoded)).encode())


if __name__ == "__main__":
    encode_file(*sys.argv[1:])
