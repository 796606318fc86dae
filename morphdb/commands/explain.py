from dataclasses import asdict
from typing import Annotated, Any

import typer

import morphdb
from morphdb.commands import options
from morphdb.commands.redirecting import Output, printing_to
from morphdb.commands.results import as_json, check_format
from morphdb.commands.terminal import visible_lines
from morphdb.methods.explanation import Explanation
from morphdb.segmenting.formats import as_record


def command(
    words: Annotated[list[str], typer.Argument(metavar="WORD...", help="Seen or unseen words.")],
    db: options.Db = options.DEFAULT_DB,
    method: Annotated[
        list[str] | None,
        typer.Option(
            "--method", metavar="METHOD", help="A built method, or all of them: all. Repeatable."
        ),
    ] = None,
    format: Annotated[
        str, typer.Option("--format", metavar="FORMAT", help="text or json.")
    ] = "text",
    output: Output = None,
) -> None:
    """Show a word's derivation, its rivals and the evidence.

    \b
    Examples:
      morphdb explain walkers denial
      morphdb explain candidate --method all --format json
    """
    check_format(format, ("text", "json"))
    with morphdb.load(db) as lexicon:
        asked = lexicon.methods if "all" in (method or ()) else method or lexicon.methods[:1]
        explanations = [lexicon.explain(word, name) for word in words for name in asked]
    with printing_to(output):
        if format == "json":
            print(as_json(list(map(_record, explanations)), indent=2))
        else:
            print(visible_lines("\n\n".join(map(str, explanations))))


def _record(explanation: Explanation) -> dict[str, Any]:
    return {
        "word": explanation.word,
        "method": explanation.method,
        "frequency": explanation.frequency,
        **as_record(explanation.analysis),
        "lexeme": explanation.analysis.lexeme,
        "key": explanation.analysis.key,
        "forms": explanation.forms,
        "derivation": asdict(explanation.derivation),
        "rivals": [as_record(r.analysis) | {"reason": r.reason} for r in explanation.rivals],
        "evidence": explanation.evidence,
    }
