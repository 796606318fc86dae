from dataclasses import asdict, replace
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any

import typer

import morphdb
from morphdb.commands import options
from morphdb.commands.redirecting import Output, printing_to
from morphdb.commands.results import as_json, check_format, print_rows
from morphdb.commands.terminal import warn
from morphdb.errors import UsageError

Result = dict[str, Any]


def command(
    gold: Annotated[
        Path | None,
        typer.Argument(
            metavar="GOLD",
            help="Right segmentations (word, tab, morphs), or an interlinear text: "
            ".flextext, Toolbox or ELAN.",
        ),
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
    output: Output = None,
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
    results: dict[str, Result] = {}
    with morphdb.load(db) as lexicon:
        if gold is not None:
            scores = lexicon.evaluate(gold, method, granularity=granularity, encoding=encoding)
            for note in scores.notes:
                warn(note)
            results = {name: _record(each, errors) for name, each in scores.items()}
        if suffixes is not None:
            lists = lexicon.evaluate_suffixes(suffixes, list(results) or method, encoding=encoding)
            for note in lists.notes:
                warn(note)
            for name, each in lists.items():
                record = asdict(each)
                results.setdefault(name, {"method": record.pop("method")})["suffixes"] = record
    with printing_to(output, filter(None, [gold, suffixes])):
        if format == "json":
            print(as_json(list(results.values()), indent=2))
        else:
            _print_tables(list(results.values()))


def _record(scores: "morphdb.Scores", errors: bool) -> Result:
    record = asdict(scores if errors else replace(scores, errors=()))
    record["bpr"]["f"] = scores.bpr.f
    if not errors:
        del record["errors"]
    return record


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
