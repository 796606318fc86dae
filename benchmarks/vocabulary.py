"""Mean boundary F against the number of distinct words, beside Morfessor.

    python -m benchmarks.vocabulary DATA WORK [SIZE...]

DATA and WORK are as `benchmarks.priming` left them: each language is built without its family's
labels. A list is sampled as text would be, and every gold word is scored, in the sample or not.
Only the languages that have the largest size count, so that the columns compare.
"""

import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import mean

from benchmarks import peers, word_lists
from benchmarks.accuracy import Predictions, f_score, own_predictions
from benchmarks.priming import languages_in, without_family
from benchmarks.processes import print_header, print_row, run
from morphdb.sources.gold import read_gold

_SIZES = (300, 1_000, 3_000, 10_000)


def predictions(counts: dict[str, int], words: list[str], model: Path) -> Predictions:
    with tempfile.TemporaryDirectory() as scratch:
        yield from own_predictions(
            word_lists.write_counts(counts, Path(scratch, "words.txt")), words, "primed"
        )
        if not model.exists():
            run(
                *peers.morfessor_training(
                    peers.write_types(counts, Path(scratch, "types.txt")), model
                )
            )
    yield "Morfessor 2.0.6", peers.morfessor_morphs(model, words)


def scores(data: Path, work: Path, sizes: list[int]) -> Iterator[tuple[str, int, float]]:
    for language in languages_in(data):
        counts = word_lists.read_counts(data / language / "words.txt.gz")
        if len(counts) < max(sizes):
            continue
        print(language, end=" ", file=sys.stderr, flush=True)
        gold = read_gold(data / language / "gold.tsv", None, print)
        words = [entry.word for entry in gold]
        with without_family(language, work):
            for size in sizes:
                model = work / f"morfessor-{language}-{size}.bin"
                for name, found in predictions(word_lists.sampled(counts, size), words, model):
                    yield name, size, f_score(found, gold)


def main(data: Path, work: Path, sizes: list[int]) -> None:
    table: dict[str, dict[int, list[float]]] = defaultdict(lambda: defaultdict(list))
    for name, size, f in scores(data, work, sizes):
        table[name][size].append(f)
    print_header("Distinct words", *(f"{size:,}" for size in sizes))
    for name, row in table.items():
        print_row(name, *(f"{mean(row[size]):.1f}" for size in sizes))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        raise SystemExit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]), list(map(int, sys.argv[3:] or _SIZES)))
