"""The learning curve of `taught`, and `suggest` against a random choice of words.

    python -m benchmarks.teaching DATA LEXICONS [LANGUAGE...]

DATA holds a folder for each language, with words.txt.gz and gold.tsv. The lexicons are kept in the
folder LEXICONS and used again, and the plot is written there as learning-curve.png.
"""

import random
import sys
from collections.abc import Sequence
from pathlib import Path
from statistics import mean
from typing import NamedTuple

import morphdb
from benchmarks.processes import print_header, print_row
from morphdb.methods.evaluation import Judged, Morphs, pooled
from morphdb.methods.taught import Settings
from morphdb.methods.taught.choosing import Candidate, choose
from morphdb.methods.taught.evidence import Evidence, Example
from morphdb.methods.taught.fitting import learn_weights, predict
from morphdb.methods.taught.model import Model
from morphdb.segmenting.engine import Engine
from morphdb.sources.gold import read_gold

SIZES = (0, 25, 50, 100, 200, 400)
SUGGESTED = (50, 100)
SEEDS = range(5)


class Word(NamedTuple):
    example: Example
    options: Sequence[Morphs]
    candidate: Candidate


def prepare(folder: Path, db: Path) -> list[Word]:
    """The gold words with their features, which do not depend on what was taught."""
    gold = read_gold(folder / "gold.tsv", None, print)
    if not db.exists():
        morphdb.build(folder / "words.txt.gz", db, methods="chain")
        # Teaching any one word makes the tables that the features need.
        db.with_suffix(".tsv").write_text("a\ta\n")
        morphdb.teach(db.with_suffix(".tsv"), db)
    with Engine(db) as engine:
        evidence = Evidence(engine.tables)
        words = [entry.word for entry in gold]
        candidates = map(Candidate, words, evidence.chain.boundaries(words))
        found = evidence.examples([entry.options[0] for entry in gold])
        return list(map(Word, found, (entry.options for entry in gold), candidates))


def score(taught: Sequence[Word], tested: Sequence[Word]) -> float:
    model = Model(learn_weights([word.example for word in taught], Settings().min_words).weights)
    return pooled(Judged(predict(model, word.example), word.options) for word in tested).f


def suggested(pool: Sequence[Word], size: int) -> list[Word]:
    chosen = set(choose([word.candidate for word in pool], size))
    return [word for word in pool if word.candidate.word in chosen]


def plot(curves: dict[str, dict[int, float]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6.4, 3.6), layout="constrained")
    axes = figure.subplots()
    for language, curve in curves.items():
        axes.plot(list(curve), list(curve.values()), marker="o", markersize=3, label=language)
    axes.set(xlabel="Taught words (0 is chain)", ylabel="Boundary F on other words", xticks=SIZES)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", alpha=0.3)
    axes.legend(loc="lower right", ncols=4, frameon=False)
    figure.savefig(path, dpi=100)


def main(data: str, lexicons: str, *languages: str) -> None:
    languages = languages or tuple(sorted(p.parent.name for p in Path(data).glob("*/gold.tsv")))
    Path(lexicons).mkdir(parents=True, exist_ok=True)
    draws = {}
    for language in languages:
        words = prepare(Path(data, language), Path(lexicons, f"{language}.duckdb"))
        draws[language] = [random.Random(seed).sample(words, len(words)) for seed in SEEDS]

    curves = {
        language: {n: mean(score(d[:n], d[n:]) for d in each) for n in SIZES if n < len(each[0])}
        for language, each in draws.items()
    }
    print_header("Taught", *languages)
    for n in SIZES:
        print_row(n, *(f"{curve[n]:.1f}" if n in curve else "" for curve in curves.values()))
    plot(curves, Path(lexicons, "learning-curve.png"))

    # Both choose from one half of the gold words, and are scored on the other.
    print()
    print_header("Choice", *languages, "mean")
    for n in SUGGESTED:
        for name, pick in (("at random", lambda pool, n: pool[:n]), ("suggested", suggested)):
            row = [mean(score(pick(d[::2], n), d[1::2]) for d in each) for each in draws.values()]
            print_row(f"{n} {name}", *(f"{f:.1f}" for f in (*row, mean(row))))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        raise SystemExit(__doc__)
    main(*sys.argv[1:])
