"""What `taught` gains over `primed` from corrected words, known affixes and `suggest`'s choice.

    python -m benchmarks.teaching DATA WORK [LANGUAGE...]

DATA holds a folder for each language, with words.txt.gz and gold.tsv. WORK is the folder in which
`benchmarks.priming` left its weights without each family. The lexicons are kept there and used
again, and the plot is written there as learning-curve.png.
"""

import random
import sys
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from statistics import mean

import morphdb
from benchmarks.priming import languages_in, without_family
from benchmarks.processes import print_header, print_row
from morphdb.library.teaching import teach_words
from morphdb.methods.evaluation import Judged, Morphs, pooled
from morphdb.methods.primed import decoding
from morphdb.methods.taught import storing
from morphdb.methods.taught.choosing import Candidate, choose
from morphdb.methods.taught.evidence import Evidence, substrings
from morphdb.methods.taught.fitting import Fitter
from morphdb.methods.taught.knowledge import Knowledge
from morphdb.methods.taught.lessons import Lesson
from morphdb.methods.taught.likelihood import Example
from morphdb.methods.taught.model import Model
from morphdb.segmenting.engine import Engine
from morphdb.sources.gold import read_gold

# For each number of taught words, how many random draws are averaged.
DRAWS = {10: 8, 25: 4, 100: 3, 400: 2}
AFFIXES = 20
SUGGESTED = 50
PLOTTED = ("as", "bn", "en", "fi", "ka", "tr", "zu")


class Trials:
    """Fits and scores as `teach` does, on the gold entries that are one word, in stored form."""

    def __init__(self, engine: Engine, gold: Path) -> None:
        self.gold: dict[str, list[Morphs]] = {}
        for entry in read_gold(gold, None, print, engine.rules):
            if engine.rules.pattern.fullmatch(entry.word):
                options = [next(Lesson(each).respelt(engine.rules)) for each in entry.options]
                self.gold[options[0].word] = [each.morphs for each in options]
        words = sorted(self.gold)
        self._evidence = evidence = Evidence(engine.tables)
        # Each fit would otherwise score the strings of the whole corpus.
        engine.tables.query(
            f"create temp table measures as from ({evidence.measures_query}) "
            "where string in (select unnest(string_split(?, ' ')))",
            " ".join(set(substrings(words))),
        )
        evidence.measures_query = "from measures"
        self._kinds: dict[str, str] = dict(engine.tables.query(f"from {storing.LETTERS}"))
        self._described = dict(zip(words, evidence.described(words), strict=True))

    def shuffled(self, seed: int) -> list[str]:
        return random.Random(seed).sample(sorted(self.gold), len(self.gold))

    def untaught(self, tested: Sequence[str]) -> float:
        return self._f(tested, (self._described[word].untaught for word in tested))

    def taught(
        self, words: Sequence[str], tested: Sequence[str], facts: Sequence[tuple[str, str]] = ()
    ) -> float:
        examples = [Example(self._described[word], self.gold[word][0]) for word in words]
        known, coverage = Knowledge(facts), self._evidence.coverage(facts)
        weights = Fitter(examples, self._kinds, known, coverage).weights()
        model = Model(self._evidence, weights, self._kinds, known)
        before = [dict(self._described[word].untaught) for word in tested]
        return self._f(tested, model.chances(tested, before))

    def suggested(self, pool: Sequence[str], count: int) -> list[str]:
        return choose([Candidate(word, self._described[word].untaught) for word in pool], count)

    def commonest_affixes(self) -> list[tuple[str, str]]:
        """The gold files name no roles, so the longest morph is taken for the root."""
        counts: Counter[tuple[str, str]] = Counter()
        for morphs, *_ in self.gold.values():
            root = morphs.index(max(morphs, key=len))
            counts.update(("prefix", morph) for morph in morphs[:root])
            counts.update(("suffix", morph) for morph in morphs[root + 1 :])
        return [affix for affix, _ in counts.most_common(AFFIXES)]

    def _f(self, words: Sequence[str], chances: Iterable[Mapping[int, float]]) -> float:
        return pooled(
            Judged(decoding.chosen(word, own, decoding.threshold(None))[0], self.gold[word])
            for word, own in zip(words, chances, strict=True)
        ).f


def lexicon(folder: Path, work: Path) -> Path:
    db = work / f"{folder.name}-taught.duckdb"
    if not db.exists():
        with without_family(folder.name, work):
            morphdb.build(folder / "words.txt.gz", db, methods="primed")
        # Teaching any one word makes the tables that the features need.
        teach_words(db, {"a": ["a"]})
    return db


def measure(trials: Trials) -> dict[str, float]:
    """primed's F, and gains over it on the same words."""
    words = sorted(trials.gold)
    found = {"`primed`": trials.untaught(words)}
    for size, count in DRAWS.items():
        if size < len(words):
            draws = map(trials.shuffled, range(count))
            gains = (trials.taught(d[:size], d[size:]) - trials.untaught(d[size:]) for d in draws)
            found[f"{size} words"] = mean(gains)
    with_facts = trials.taught([], words, trials.commonest_affixes())
    found[f"{AFFIXES} affixes"] = with_facts - found["`primed`"]
    # Both choose from one half of the gold words, and are scored on the other.
    halves = [(draw[::2], draw[1::2]) for draw in map(trials.shuffled, range(2))]
    found["Suggested"] = mean(
        trials.taught(trials.suggested(pool, SUGGESTED), tested)
        - trials.taught(pool[:SUGGESTED], tested)
        for pool, tested in halves
    )
    return found


def plot(results: Mapping[str, Mapping[str, float]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6.4, 3.6), layout="constrained")
    axes = figure.subplots()
    for language in [name for name in PLOTTED if name in results] or results:
        row = results[language]
        gains = {0: 0.0} | {n: row[f"{n} words"] for n in DRAWS if f"{n} words" in row}
        scores = [row["`primed`"] + gain for gain in gains.values()]
        axes.plot(list(gains), scores, marker="o", markersize=3, label=language)
    axes.set(xlabel="Taught words (0 is primed)", ylabel="Boundary F on other words")
    axes.set_xticks([0, 25, 100, 200, 300, 400])
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", alpha=0.3)
    axes.legend(loc="lower right", ncols=4, frameon=False)
    figure.savefig(path, dpi=100)


def main(data: Path, work: Path, languages: Sequence[str]) -> None:
    columns = ["`primed`", *(f"{n} words" for n in DRAWS), f"{AFFIXES} affixes", "Suggested"]

    def show(name: str, row: Mapping[str, float]) -> None:
        gains = (f"{row[column]:+.1f}" if column in row else "" for column in columns[1:])
        print_row(name, f"{row[columns[0]]:.1f}", *gains)

    print_header("", *columns)
    results = {}
    for language in languages or languages_in(data):
        with Engine(lexicon(data / language, work)) as engine:
            results[language] = measure(Trials(engine, data / language / "gold.tsv"))
        show(language, results[language])
    found = {c: [row[c] for row in results.values() if c in row] for c in columns}
    show("Mean", {column: mean(values) for column, values in found.items() if values})
    plot(results, work / "learning-curve.png")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        raise SystemExit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:])
