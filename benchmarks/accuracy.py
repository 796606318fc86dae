"""Boundary F of each method, Morfessor and SentencePiece, all trained on the same word lists.

    python -m benchmarks.accuracy DATA MODELS [LANGUAGE...]

DATA holds a folder for each language, with words.txt.gz and gold.tsv. The peers' models are kept
in the folder MODELS and used again, as Morfessor takes half an hour.
"""

import gzip
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import mean

import morphdb
from benchmarks import peers
from benchmarks.processes import print_header, print_row, run
from morphdb.methods.evaluation import Judged, Morphs, pooled
from morphdb.sources.gold import read_gold

Predictions = Iterator[tuple[str, Sequence[Morphs]]]


def own_predictions(word_list: Path, words: list[str], *methods: str) -> Predictions:
    with tempfile.TemporaryDirectory() as scratch:
        db = morphdb.build(word_list, Path(scratch, "lexicon.duckdb"), methods=methods).db
        with morphdb.load(db) as lexicon:
            for method in lexicon.methods:
                lines = lexicon.segment_text("\n".join(words), method, separator=" ").split("\n")
                yield f"`{method}`", [line.split(" ") for line in lines]


def unseen_predictions(word_list: Path, words: list[str]) -> Predictions:
    """The default method, trained on the list without the words that it is scored on."""
    removed = set(words)
    with (
        tempfile.TemporaryDirectory() as scratch,
        gzip.open(word_list, "rt", encoding="utf-8") as lines,
    ):
        rest = Path(scratch, "words.txt")
        rest.write_text("".join(line for line in lines if line.split()[1] not in removed), "utf-8")
        for name, found in own_predictions(rest, words, "chain"):
            yield f"{name}, gold words removed", found


def peer_predictions(word_list: Path, words: list[str], models: Path) -> Predictions:
    models.mkdir(parents=True, exist_ok=True)
    types = peers.write_types(word_list, models / "types.txt")
    if not (model := models / "morfessor.bin").exists():
        run(*peers.morfessor_training(types, model))
    yield "Morfessor 2.0.6", peers.morfessor_morphs(model, words)
    for pieces in (4_000, 16_000):
        if not (model := models / f"sentencepiece-{pieces}.model").exists():
            peers.train_sentencepiece(types, model, pieces)
        yield f"SentencePiece, {pieces:,} pieces", peers.sentencepiece_morphs(model, words)


def main(data: str, models: str, *languages: str) -> None:
    languages = languages or tuple(sorted(p.parent.name for p in Path(data).glob("*/gold.tsv")))
    scores = defaultdict(list)
    for language in languages:
        word_list = Path(data, language, "words.txt.gz")
        gold = read_gold(Path(data, language, "gold.tsv"), None, print)
        words = [entry.word for entry in gold]
        own = (*own_predictions(word_list, words), *unseen_predictions(word_list, words))
        for name, found in (*own, *peer_predictions(word_list, words, Path(models, language))):
            judged = [Judged(morphs, e.options) for morphs, e in zip(found, gold, strict=True)]
            scores[name].append(pooled(judged).f)
    print_header("", *languages, "mean")
    for name, row in scores.items():
        print_row(name, *(f"{f:.1f}" for f in (*row, mean(row))))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        raise SystemExit(__doc__)
    main(*sys.argv[1:])
