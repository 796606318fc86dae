"""Refits sql/lexemes/weights.sql, then measures lexemes and search keys beside Snowball.

    python -m benchmarks.lexemes DATA

DATA holds a folder for each language, with words.txt.gz and lemmas.tsv (form, tab, lemma), or with
questions.json.gz (`passages`, and `queries` as pairs of a question and its passage's index).
"""

import gzip
import json
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from statistics import mean
from typing import NamedTuple

import numpy as np
import Stemmer

from benchmarks import regression
from benchmarks.gold_sets import family, may_fit
from benchmarks.processes import print_header, print_row
from benchmarks.regression import Array
from benchmarks.retrieval import grouping_f, partners, reciprocal_rank, terms
from morphdb.pipeline import naming, planning, runner, templates
from morphdb.segmenting.lexemes import Lexemes
from morphdb.spelling.words import WordRules
from morphdb.store import definitions
from morphdb.store.database import connect, create_table, load_rows
from morphdb.store.tables import Tables

Weights = Mapping[str, float]
# For each row of a table, each language's figure.
Scores = dict[str, dict[str, float]]

_RULES = WordRules()
_PENALTY = 0.003
# A small set of lemmas is a noisy one, and counts for less.
_FULL_SET = 4_000
_WEIGHTS_FILE = """\
{{#
about: >
  A single row, with the weight of each piece of evidence in lexemes.alternations. Written by
  benchmarks/lexemes.py from the lemmas of {languages}; docs/lexemes.md has
  the credits.
scope: temporary
#}}
select
{weights}
"""
# Whether a prefix makes a new lemma is each dictionary's own convention, so only endings teach.
_LABELLED_PAIRS = """
    select this.form, other.form, pairs.* exclude (
        beginning, ending, other_beginning, other_ending, edge, cores
    )
    from lexemes_alternations as pairs
    inner join lexemes_framings as framed
        on ' ' || pairs.ending = framed.frame and pairs.edge = framed.edge
    inner join forms as this on framed.core || pairs.ending = this.form
    inner join forms as other on framed.core || pairs.other_ending = other.form
    where pairs.beginning = '' and pairs.other_beginning = ''
    order by all
"""


class Examples(NamedTuple):
    names: list[str]
    features: Array
    labels: Array
    importance: Array


class Vocabulary:
    """A word list with its evidence, from which lexemes are made under any weights."""

    def __init__(self, counts: Iterable[tuple[str, int]]) -> None:
        words: Counter[str] = Counter()
        for text, count in counts:
            for word in _RULES.pattern.findall(text):
                words[_RULES.normalise(word)] += count
        self._connection = connect()
        self._load("words", {"word": "varchar", "frequency": "bigint"}, words.items())
        definitions.begin(self._connection)
        definitions.record(self._connection, [("main.lexemes", None, True, None)])
        self._given = {"corpus.words": "main.words", "lexemes.weights": "weights"}
        self._make("subjects", "beginnings", "key_lengths", "framings", "alternations")

    def examples(self, lemmas: Sequence[tuple[str, str]]) -> Examples:
        true = partners((_RULES.normalise(form), lemma) for form, lemma in lemmas)
        self._load("forms", {"form": "varchar"}, [(form,) for form in true])
        result = self._connection.sql(_LABELLED_PAIRS)
        rows = result.fetchall()
        # Each form counts once, however many pairs it is in, as in the measure.
        pairs = Counter(form for row in rows for form in row[:2])
        importance = np.array([1 / pairs[row[0]] + 1 / pairs[row[1]] for row in rows])
        return Examples(
            result.columns[2:],
            np.array([row[2:] for row in rows], dtype=float),
            np.array([row[1] in true[row[0]] for row in rows], dtype=float),
            importance / importance.sum() * min(1, len(true) / _FULL_SET),
        )

    def merged(self, texts: Iterable[str], weights: Weights, field: str) -> dict[str, str]:
        """Each text with its words replaced by their `lexeme` or `key`."""
        self._load("weights", dict.fromkeys(weights, "double"), [tuple(weights.values())])
        self._connection.execute(
            "drop table if exists main.lexemes; drop table if exists internal.lexemes_rules"
        )
        stages = planning.plan(["lexicon.lexemes"], {}, self._given)
        list(runner.run(self._connection, stages))
        texts = list(texts)
        stored = {w: _RULES.normalise(w) for text in texts for w in _RULES.pattern.findall(text)}
        found = Lexemes(Tables(self._connection), Path()).of(set(stored.values()))
        return {
            text: _RULES.pattern.sub(lambda word: getattr(found[stored[word[0]]], field), text)
            for text in texts
        }

    def _make(self, *tables: str) -> None:
        made = {
            name: templates.template(name).relation() for name in map("lexemes.".__add__, tables)
        }
        list(runner.run(self._connection, planning.plan(made, {}, self._given), made.values()))
        self._given |= made

    def _load(
        self, table: str, columns: Mapping[str, str], rows: Iterable[Sequence[object]]
    ) -> None:
        self._connection.execute(f"drop table if exists {table}")
        create_table(self._connection, table, columns)
        load_rows(self._connection, table, columns, rows)


def fit(sets: Sequence[Examples]) -> Weights:
    features = np.concatenate([each.features for each in sets])
    labels = np.concatenate([each.labels for each in sets])
    importance = np.concatenate([each.importance for each in sets])
    centre, scale = features.mean(axis=0), features.std(axis=0)
    standard = np.column_stack([np.ones(len(features)), (features - centre) / scale])
    penalties = np.array([0, *[_PENALTY] * len(centre)])
    fitted = regression.fit(standard, labels, importance / importance.sum(), penalties)
    slopes = fitted[1:] / scale
    values = [fitted[0] - slopes @ centre, *slopes]
    return {n: round(float(v), 3) for n, v in zip(["bias", *sets[0].names], values, strict=True)}


def fit_without(language: str, sets: Mapping[str, Examples]) -> Weights:
    return fit([each for name, each in sets.items() if family(name) != family(language)])


def write_weights(weights: Weights, languages: Iterable[str]) -> None:
    lines = ",\n".join(f"    {value} as {name}" for name, value in weights.items())
    text = _WEIGHTS_FILE.format(languages=", ".join(languages), weights=lines)
    (naming.SQL_ROOT / "lexemes" / "weights.sql").write_text(text, encoding="utf-8")


def snowball(language: str, words: Iterable[str]) -> dict[str, dict[str, str]]:
    try:
        stem = Stemmer.Stemmer(language).stemWord
    except KeyError:
        return {}
    return {"Snowball": {word: stem(word) for word in words}}


def search_scores(file: Path, ways: Mapping[str, Weights]) -> dict[str, float]:
    """The lexicon sees the passages alone."""
    data = json.loads(gzip.decompress(file.read_bytes()))
    passages = list(map(terms, data["passages"]))
    questions = [(terms(question), answer) for question, answer in data["queries"]]
    counts = Counter(term for passage in passages for term in passage)
    words = {*counts, *(term for question, _ in questions for term in question)}
    vocabulary = Vocabulary(counts.items())
    merged = {f"Keys, {name}": vocabulary.merged(words, w, "key") for name, w in ways.items()}
    merged["Lexemes, family left out"] = vocabulary.merged(words, ways["family left out"], "lexeme")
    merged["The first five letters"] = {word: word[:5] for word in words}
    merged["Whole words"] = {word: word for word in words}
    merged |= snowball(file.parent.name, words)
    return {name: reciprocal_rank(passages, questions, each) for name, each in merged.items()}


def print_table(title: str, by_language: Scores) -> None:
    rows: Scores = defaultdict(dict)
    for language, scores in by_language.items():
        for name, score in scores.items():
            rows[name][language] = score
    print_header(title, *by_language, "Mean", "Mean where Snowball is")
    for name, row in rows.items():
        cells = [f"{row[language]:.1f}" if language in row else "" for language in by_language]
        whole = f"{mean(row.values()):.1f}" if len(row) == len(by_language) else ""
        print_row(name, *cells, whole, f"{mean(row[each] for each in rows['Snowball']):.1f}")
    print()


def read_counts(file: Path) -> list[tuple[str, int]]:
    with gzip.open(file, "rt", encoding="utf-8") as lines:
        return [(word, int(count)) for count, word in map(str.split, lines)]


def read_lemmas(file: Path) -> list[tuple[str, str]]:
    rows = (line.split("\t") for line in file.read_text(encoding="utf-8").splitlines())
    return [(form, lemma) for form, lemma in rows]


def main(data: str) -> None:
    lemmas = {
        file.parent.name: read_lemmas(file) for file in sorted(Path(data).glob("*/lemmas.tsv"))
    }
    lists = {name: Vocabulary(read_counts(Path(data, name, "words.txt.gz"))) for name in lemmas}
    sets = {
        name: lists[name].examples(lemmas[name]) for name in lemmas if may_fit(name, "lemmas.tsv")
    }
    shipped = fit(list(sets.values()))
    write_weights(shipped, sets)

    def ways(language: str) -> dict[str, Weights]:
        return {"family left out": fit_without(language, sets), "as shipped": shipped}

    grouping = {}
    for language, gold in lemmas.items():
        forms = {form for form, _ in gold}
        merged = {
            f"Lexemes, {name}": lists[language].merged(forms, weights, "lexeme")
            for name, weights in ways(language).items()
        } | snowball(language, forms)
        grouping[language] = {name: grouping_f(gold, each) for name, each in merged.items()}
    print_table("Grouping F", grouping)
    files = sorted(Path(data).glob("*/questions.json.gz"))
    print_table("Search", {f.parent.name: search_scores(f, ways(f.parent.name)) for f in files})


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(sys.argv[1])
