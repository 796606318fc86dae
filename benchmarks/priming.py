"""Refits primed's weights, and prints its accuracy with each language's family left out.

    python -m benchmarks.priming DATA WORK

DATA holds a folder for each language, with words.txt.gz and gold.tsv. The folder WORK keeps the
lexicons that this builds, to be used again, and receives the weights fitted without each family.
"""

import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager
from pathlib import Path
from statistics import mean
from unittest.mock import patch

import morphdb
from benchmarks import word_lists
from benchmarks.gold_sets import family, may_fit
from benchmarks.priming_fit import Fitter, is_cut
from benchmarks.priming_sets import GoldSet
from benchmarks.processes import print_header, print_row
from morphdb.methods.evaluation import exact_accuracy, pooled
from morphdb.methods.primed import weights

# Samples of each list are fitted too, so that the weights suit a small corpus of any language.
_SAMPLE_SIZES = (1_000, 5_000)


def without_family(language: str, work: Path) -> AbstractContextManager[object]:
    """Builds within this block use the weights that `main` fitted without the language's family."""
    return patch.object(weights, "SHIPPED", work / f"without-{family(language)}.tsv")


def languages_in(data: Path) -> list[str]:
    return sorted(path.parent.name for path in data.glob("*/gold.tsv"))


def gold_sets(data: Path, work: Path) -> Iterator[GoldSet]:
    for language in languages_in(data):
        counts = word_lists.read_counts(data / language / "words.txt.gz")
        sizes = [size for size in _SAMPLE_SIZES if 1.5 * size <= len(counts)]
        for size in [None, *sizes] if may_fit(language, "gold.tsv") else [None]:
            db = work / f"{language}{f'-{size}' if size else ''}.duckdb"
            if not db.exists():
                chosen = word_lists.sampled(counts, size) if size else counts
                morphdb.build(
                    word_lists.write_counts(chosen, work / "words.txt"), db, methods="chain"
                )
            yield GoldSet(language, data / language / "gold.tsv", db, size is not None)


def main(data: Path, work: Path) -> None:
    work.mkdir(parents=True, exist_ok=True)
    sets = list(gold_sets(data, work))
    fitted = [each for each in sets if may_fit(each.language, "gold.tsv")]
    fitter = Fitter(fitted, weights.shipped())
    shipped = fitter.fit(fitted)
    weights.write(shipped, weights.SHIPPED)

    left_out = {}
    for name in sorted({family(each.language) for each in sets}):
        others = [each for each in fitted if family(each.language) != name]
        if not others:
            raise SystemExit("Leaving a family out needs gold sets of two families or more.")
        left_out[name] = shipped if others == fitted else fitter.fit(others)
        weights.write(left_out[name], work / f"without-{name}.tsv")

    print_header(
        "", "Family", "`chain`", "`primed`, family left out", "`primed`", "Its exact words"
    )
    rows = []
    for each in (each for each in sets if not each.is_sample):
        unaided = each.judged(is_cut(each, left_out[family(each.language)]))
        judged = each.judged(is_cut(each, shipped))
        rows.append(
            [*(pooled(j).f for j in (each.by_chain, unaided, judged)), exact_accuracy(judged)]
        )
        print_row(each.language, family(each.language), *(f"{f:.1f}" for f in rows[-1]))
    print_row("Mean", "", *(f"{mean(column):.1f}" for column in zip(*rows, strict=True)))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        raise SystemExit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
