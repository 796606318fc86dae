from collections.abc import Iterator
from dataclasses import asdict
from typing import Annotated, Any

import typer

from morphdb.commands import options
from morphdb.commands.results import as_json, check_format
from morphdb.commands.terminal import visible
from morphdb.methods.analysis import PREFIX, SUFFIX, Analysis
from morphdb.segmenting.engine import Engine
from morphdb.segmenting.formats import as_record

Record = dict[str, Any]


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
) -> None:
    """Show a word's derivation, its rivals and the evidence.

    \b
    Examples:
      morphdb explain walkers denial
      morphdb explain candidate --method all --format json
    """
    check_format(format, ("text", "json"))
    with Engine(db) as engine:
        asked = engine.methods if "all" in (method or ()) else method or engine.methods[:1]
        records = [_record(engine, word, engine.method(name)) for word in words for name in asked]
    if format == "json":
        print(as_json(records, indent=2))
    else:
        print("\n\n".join("\n".join(map(visible, _lines(record))) for record in records))


def _record(engine: Engine, word: str, method: str) -> Record:
    explanation = engine.explain(word, method)
    analyser = engine.analyser(method)
    stored = engine.rules.normalise(word)
    rows = engine.tables.query("select frequency from main.words where word = ?", stored)

    def typed(analysis: Analysis) -> Record:
        return as_record(analyser.as_typed(word, analysis))

    return {
        "word": word,
        "method": method,
        "frequency": rows[0][0] if rows else 0,
        **typed(explanation.analysis),
        "derivation": asdict(explanation.derivation),
        "rivals": [typed(r.analysis) | {"reason": r.reason} for r in explanation.rivals],
        "evidence": explanation.evidence,
    }


def _lines(record: Record) -> Iterator[str]:
    count = record["frequency"]
    seen = f"seen {count:,} time{'s' * (count != 1)}" if count else "not in the corpus"
    yield f"{record['word']} = {' + '.join(record['morphs'])}"
    yield f"  {record['method']}, score {record['score']:.4g}; {seen}"
    yield "  Derivation"
    yield from (f"    {line}" for line in _tree(record["derivation"]))
    yield "  Evidence"
    yield from (f"    - {sentence}" for sentence in record["evidence"])
    yield "  Rivals" if record["rivals"] else "  No rivals: nothing else covers the word."
    for rival in record["rivals"]:
        yield f"    - {' + '.join(rival['morphs'])} (score {rival['score']:.4g}): {rival['reason']}"


def _tree(step: Record) -> Iterator[str]:
    made = {PREFIX: f"prefix {step['affix']}-", SUFFIX: f"suffix -{step['affix']}"}
    yield f"{step['form']}  ({made.get(step['kind'], step['kind'])})"
    for number, parent in enumerate(step["parents"], 1):
        branch, trunk = ("└─ ", "   ") if number == len(step["parents"]) else ("├─ ", "│  ")
        first, *rest = _tree(parent)
        yield branch + first
        yield from (trunk + line for line in rest)
