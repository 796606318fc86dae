from dataclasses import asdict
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any

import typer

from morphdb.commands import options
from morphdb.commands.results import as_json, check_format, print_rows
from morphdb.commands.terminal import warn
from morphdb.errors import InputError, UsageError
from morphdb.methods import evaluation
from morphdb.methods.evaluation import Judged, Morphs, Rates
from morphdb.segmenting.engine import Engine
from morphdb.sources.gold import read_gold
from morphdb.sources.small_files import read_text

Result = dict[str, Any]


def command(
    gold: Annotated[
        Path | None,
        typer.Argument(metavar="GOLD", help="Right segmentations: word, tab, morphs."),
    ] = None,
    db: options.Db = options.DEFAULT_DB,
    method: Annotated[
        list[str] | None,
        typer.Option("--method", metavar="METHOD", help="Score only this method. Repeatable."),
    ] = None,
    errors: Annotated[bool, typer.Option("--errors", help="List the words cut wrongly.")] = False,
    suffixes: Annotated[
        Path | None,
        typer.Option(
            "--suffixes", metavar="FILE", help="Score the learnt suffixes against this list."
        ),
    ] = None,
    format: Annotated[
        str, typer.Option("--format", metavar="FORMAT", help="table or json.")
    ] = "table",
    granularity: options.Granularity = None,
    encoding: options.Encoding = None,
) -> None:
    """Score each built method against right segmentations.

    \b
    Examples:
      morphdb evaluate gold.tsv
      morphdb evaluate gold.tsv --method chain --errors
      morphdb evaluate --suffixes known-suffixes.txt
    """
    check_format(format, ("table", "json"))
    if gold is None and suffixes is None:
        raise UsageError("Give a GOLD file, --suffixes FILE, or both.")
    with Engine(db) as engine:
        names = list(dict.fromkeys(map(engine.method, method or engine.methods)))
        if granularity is not None and not method:
            names = [name for name in names if engine.segmenter(name).has_granularity] or names
        results: list[Result] = [{"method": name} for name in names]
        if gold is not None:
            truth = _read_truth(gold, encoding)
            for result in results:
                found = engine.analyser(result["method"], 1, granularity).entries(truth)
                judged = [Judged(found[word].morphs, truth[word]) for word in truth]
                result |= _scores(judged) | ({"errors": _misses(judged)} if errors else {})
        if suffixes is not None:
            reference = _read_suffixes(engine, suffixes, encoding)
            for result in results:
                result["suffixes"] = _inventory(engine, result["method"], reference)
    if format == "json":
        print(as_json(results, indent=2))
    else:
        _print_tables(results)


def _read_truth(path: Path, encoding: str | None) -> dict[str, list[Morphs]]:
    truth: dict[str, list[Morphs]] = {}
    for entry in read_gold(path, encoding, warn):
        truth.setdefault(entry.word, []).extend(entry.options)
    return truth


def _read_suffixes(engine: Engine, path: Path, encoding: str | None) -> set[str]:
    lines = read_text(path, encoding, warn).splitlines()
    cells = (cell for line in lines for cell in line.partition("#")[0].replace(",", " ").split())
    reference = {engine.rules.normalise(cell.strip('-+◌";')) for cell in cells} - {""}
    if not reference:
        raise InputError(f"{path} lists no suffixes. Write one on each line.")
    return reference


def _scores(judged: list[Judged]) -> Result:
    return {
        "words": len(judged),
        "exact": evaluation.exact_accuracy(judged),
        **_rates(evaluation.pooled(judged)),
        "bpr": _rates(evaluation.per_word(judged)),
        "partition_points": asdict(evaluation.partition_points(judged)),
    }


def _misses(judged: list[Judged]) -> list[Result]:
    return [
        {"word": "".join(word.predicted), "predicted": word.predicted, "gold": word.options}
        for word in judged
        if not word.is_exact
    ]


def _inventory(engine: Engine, method: str, reference: set[str]) -> Result:
    query = "select morph from main.morphemes where method = ? and role = 'suffix'"
    learnt = {morph for (morph,) in engine.tables.query(query, method)}
    return {
        "learnt": len(learnt),
        "reference": len(reference),
        "found": len(learnt & reference),
        **_rates(evaluation.inventory(learnt, reference)),
        "missing": sorted(reference - learnt),
    }


def _rates(rates: Rates) -> Result:
    return {"precision": rates.precision, "recall": rates.recall, "f": rates.f}


_BOUNDARY_COLUMNS = {"exact": "exact", "P": "precision", "R": "recall", "F": "f"}
_RATE_COLUMNS = {"P": "precision", "R": "recall", "F": "f"}
_POINT_COLUMNS = {"R (1)": "recall", "P (2)": "precision", "P (3)": "strict_precision"}
_SUFFIX_COLUMNS = {name: name for name in ("learnt", "reference", "found")} | _RATE_COLUMNS


def _print_tables(results: list[Result]) -> None:
    if "errors" in results[0]:
        misses = [
            (r["method"], e["word"], " ".join(e["predicted"]), ", ".join(map(" ".join, e["gold"])))
            for r in results
            for e in r["errors"]
        ]
        print_rows(["method", "word", "predicted", "gold"], misses)
        print()
    if "words" in results[0]:
        print(f"Boundaries, pooled over {results[0]['words']:,} words")
        _print_section(results, None, _BOUNDARY_COLUMNS)
        print("\nBoundaries, averaged per word (BPR)")
        _print_section(results, "bpr", _RATE_COLUMNS)
        print("\nPartition points (Sharma, Kalita and Das, equations 1 to 3)")
        _print_section(results, "partition_points", _POINT_COLUMNS)
    if "suffixes" in results[0]:
        print("\n" * ("words" in results[0]) + "Suffix inventory")
        _print_section(results, "suffixes", _SUFFIX_COLUMNS)


def _print_section(results: list[Result], part: str | None, columns: dict[str, str]) -> None:
    rows = []
    for result in results:
        values = [(result[part] if part else result)[key] for key in columns.values()]
        shown = [Decimal(f"{v:.1f}") if isinstance(v, float) else v for v in values]
        rows.append([result["method"], *shown])
    print_rows(["method", *columns], rows)
