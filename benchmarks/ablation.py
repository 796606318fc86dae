"""Dasgupta and Ng's steps added one by one, as in their papers; then ours, each taken away.

    python -m benchmarks.ablation DATA [LANGUAGE...]

DATA holds a folder for each language, with words.txt.gz and gold.tsv. The default is bn and en.
"""

import sys
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

import morphdb
from benchmarks.processes import print_header, print_row
from morphdb.methods.evaluation import Judged, exact_accuracy, pooled
from morphdb.sources.gold import read_gold

Changes = Mapping[str, object]

CONFIGS = Path(__file__).resolve().parent.parent / "docs" / "configs"
NO_RATIO = {"suffix_wrfr": 0, "prefix_wrfr": 0}
# For each paper, its steps in order, with the settings that turn each off.
STEPS: dict[str, dict[str, Changes]] = {
    "journal": {
        "basic induction": {},
        "+ length-dependent thresholds": {"length_thresholds": False},
        "+ composite suffixes": {"composite_similarity": 1},
        "+ frequency ratio": NO_RATIO,
    },
    "slides": {"all steps": {}},
    "naacl": {
        "basic induction": {},
        "+ frequency ratio": NO_RATIO,
        "+ suffix-level similarity": {"suffix_similarity": False},
        "+ allomorphs": {"orthographic_rules": False, "unseen_roots": False},
    },
}
ADDITIONS = ("chance_test", "split_word_suffixes", "guess_roots", "multiply_strengths")


def variants() -> Iterator[tuple[str, Path | None, Changes]]:
    for paper, steps in STEPS.items():
        for done, step in enumerate(steps, 1):
            later = list(steps.values())[done:]
            changes = {name: value for off in later for name, value in off.items()}
            yield f"{paper}: {step}", CONFIGS / f"dasgupta-ng-{paper}.toml", changes
    yield "defaults", None, {}
    for name in ADDITIONS:
        yield f"defaults without `{name}`", None, {name: False}
    yield "defaults without all four", None, dict.fromkeys(ADDITIONS, False)


def scores(folder: Path, config: Path | None, changes: Changes) -> tuple[float, ...]:
    gold = read_gold(folder / "gold.tsv", None, print)
    with tempfile.TemporaryDirectory() as scratch:
        built = morphdb.build(
            folder / "words.txt.gz",
            Path(scratch, "lexicon.duckdb"),
            methods="dasgupta-ng",
            config=config,
            settings={"dasgupta_ng": changes},
        )
        with morphdb.load(built.db) as lexicon:
            text = lexicon.segment_text("\n".join(entry.word for entry in gold), separator=" ")
    lines = zip(text.split("\n"), gold, strict=True)
    judged = [Judged(line.split(" "), entry.options) for line, entry in lines]
    rates = pooled(judged)
    return exact_accuracy(judged), rates.precision, rates.recall, rates.f


def main(data: str, *languages: str) -> None:
    languages = languages or ("bn", "en")
    print_header("", *(f"{each} {m}" for each in languages for m in ("exact", "P", "R", "F")))
    for name, config, changes in variants():
        row = [scores(Path(data, language), config, changes) for language in languages]
        print_row(name, *(f"{score:.1f}" for four in row for score in four))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        raise SystemExit(__doc__)
    main(*sys.argv[1:])
