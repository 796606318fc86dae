"""Boundary F of each method, Morfessor and SentencePiece, all trained on the same word lists.

    python -m benchmarks.accuracy DATA MODELS [LANGUAGE...]

DATA holds a folder for each language, with words.txt.gz and gold.tsv. The peers' models are kept
in the folder MODELS and used again, as Morfessor takes half an hour; `-` leaves the peers out.
"""

import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import mean

import morphdb
from benchmarks import peers, word_lists
from benchmarks.processes import print_header, print_row, run
from morphdb.methods.evaluation import Judged, Morphs, pooled
from morphdb.sources.gold import GoldWord, read_gold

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
    counts = {w: n for w, n in word_lists.read_counts(word_list).items() if w not in removed}
    with tempfile.TemporaryDirectory() as scratch:
        rest = word_lists.write_counts(counts, Path(scratch, "words.txt"))
        # Some lists are little more than their gold words.
        for name, found in (
            own_predictions(rest, words, "primed") if len(counts) > len(words) else ()
        ):
            yield f"{name}, gold words removed", found


def f_score(found: Sequence[Morphs], gold: Sequence[GoldWord]) -> float:
    return pooled(Judged(morphs, e.options) for morphs, e in zip(found, gold, strict=True)).f


def peer_predictions(word_list: Path, words: list[str], models: Path) -> Predictions:
    models.mkdir(parents=True, exist_ok=True)
    types = peers.write_types(word_lists.read_counts(word_list), models / "types.txt")
    if not (model := models / "morfessor.bin").exists():
        run(*peers.morfessor_training(types, model))
    yield "Morfessor 2.0.6", peers.morfessor_morphs(model, words)
    for pieces in (4_000, 16_000):
        if not (model := models / f"sentencepiece-{pieces}.model").exists():
            peers.train_sentencepiece(types, model, pieces)
        yield f"SentencePiece, {pieces:,} pieces", peers.sentencepiece_morphs(model, words)


def main(data: str, models: str, *languages: str) -> None:
    languages = languages or tuple(sorted(p.parent.name for p in Path(data).glob("*/gold.tsv")))
    scores: dict[str, dict[str, float]] = defaultdict(dict)
    for language in languages:
        word_list = Path(data, language, "words.txt.gz")
        gold = read_gold(Path(data, language, "gold.tsv"), None, print)
        words = [entry.word for entry in gold]
        found = [*own_predictions(word_list, words), *unseen_predictions(word_list, words)]
        found += peer_predictions(word_list, words, Path(models, language)) if models != "-" else ()
        for name, morphs in found:
            scores[name][language] = f_score(morphs, gold)
    print_header("", *languages, "mean")
    for name, row in scores.items():
        cells = (f"{row[each]:.1f}" if each in row else "" for each in languages)
        print_row(name, *cells, f"{mean(row.values()):.1f}")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        raise SystemExit(__doc__)
    main(*sys.argv[1:])
