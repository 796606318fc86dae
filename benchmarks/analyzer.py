"""How well `export analyzer` serves a search in real Lucene, from raw text to terms.

    python -m benchmarks.analyzer DATA [LANGUAGE...]

DATA holds a folder for each language, with questions.json.gz. Each lexicon is built from the
passages alone, so many words of the questions are new to it. Needs a JDK and liblucene8-java.
"""

import gzip
import json
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import mean

import morphdb
from benchmarks import lucene
from benchmarks.processes import print_header, print_row
from benchmarks.retrieval import reciprocal_rank, terms

# Lucene's own normalisers and stemmers. No row uses stop words.
_EXPERTS = {
    "ar": "LowerCase ArabicNormalization ArabicStem",
    "bn": "LowerCase IndicNormalization BengaliNormalization BengaliStem",
    "en": "EnglishPossessive LowerCase PorterStem",
    "fi": "LowerCase SnowballPorter:Finnish",
    "hi": "LowerCase IndicNormalization HindiNormalization HindiStem",
    "id": "LowerCase IndonesianStem",
    "tr": "Apostrophe TurkishLowerCase SnowballPorter:Turkish",
}
_FIELD_TYPE = "field-type.xml"


def stock(filters: str, folder: Path) -> Path:
    steps = ['<tokenizer class="solr.StandardTokenizerFactory"/>']
    for name, _, language in (each.partition(":") for each in filters.split()):
        option = f' language="{language}"' if language else ""
        steps.append(f'<filter class="solr.{name}FilterFactory"{option}/>')
    folder.mkdir()
    (folder / _FIELD_TYPE).write_text(f"<analyzer>{''.join(steps)}</analyzer>", encoding="utf-8")
    return folder / _FIELD_TYPE


def field_types(lexicon: morphdb.Lexicon, language: str, conf: Path) -> Iterator[tuple[str, Path]]:
    yield "Whole words", stock("LowerCase", conf / "whole")
    for name in ("stems", "lexemes", "keys"):
        lexicon.export("analyzer", conf / name, format="solr", terms=name)
    yield from ((f"`--terms {name}`", conf / name / _FIELD_TYPE) for name in ("stems", "lexemes"))
    lines = (conf / "keys" / _FIELD_TYPE).read_text(encoding="utf-8").splitlines()
    bare = conf / "keys" / "bare.xml"
    bare.write_text("\n".join(x for x in lines if "PatternReplace" not in x), encoding="utf-8")
    yield "`--terms keys`, without steps 5 and 6", bare
    yield "`--terms keys`", conf / "keys" / _FIELD_TYPE
    if language in _EXPERTS:
        yield "Lucene's stemmer for the language", stock(_EXPERTS[language], conf / "expert")


def scores(data: Path, language: str, conf: Path) -> Iterator[tuple[str, float]]:
    given = json.loads(gzip.decompress((data / language / "questions.json.gz").read_bytes()))
    passages, (questions, answers) = given["passages"], zip(*given["queries"], strict=True)
    texts = [*passages, *questions]
    (conf / "passages.txt").write_text("\n".join(passages), encoding="utf-8")
    built = morphdb.build(conf / "passages.txt", conf / "lexicon.duckdb", lang=language)
    with morphdb.load(built.db) as lexicon:
        files = dict(field_types(lexicon, language, conf))
        keyed = lexicon.segment_text("\n".join(" ".join(t.split()) for t in texts), format="keys")
    found = lucene.analyse(dict.fromkeys(files.values(), texts))
    analysed = {name: found[file] for name, file in files.items()}
    analysed["`segment --format keys`, outside Lucene"] = list(map(terms, keyed.split("\n")))
    for name, lines in analysed.items():
        same = {term: term for line in lines for term in line}
        asked = list(zip(lines[len(passages) :], answers, strict=True))
        yield name, reciprocal_rank(lines[: len(passages)], asked, same)


def main(data: str, *languages: str) -> None:
    found = Path(data).glob("*/questions.json.gz")
    languages = languages or tuple(sorted(path.parent.name for path in found))
    rows: dict[str, dict[str, float]] = defaultdict(dict)
    for language in languages:
        with tempfile.TemporaryDirectory() as scratch:
            for name, score in scores(Path(data), language, Path(scratch)):
                rows[name][language] = score
    print_header("", *languages, "Mean")
    for name, row in rows.items():
        cells = [f"{row[language]:.1f}" if language in row else "" for language in languages]
        print_row(name, *cells, f"{mean(row.values()):.1f}" if all(cells) else "")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        raise SystemExit(__doc__)
    main(*sys.argv[1:])
