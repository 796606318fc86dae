from decimal import Decimal
from typing import Annotated

import typer

import morphdb
from morphdb.commands import options
from morphdb.commands.progress import stages
from morphdb.commands.results import print_rows
from morphdb.commands.terminal import visible
from morphdb.sources.notes import counted


def command(
    file: Annotated[
        str | None,
        typer.Argument(
            metavar="FILE",
            help="Corrected words (word, tab, morphs) and known facts, or interlinear texts.",
        ),
    ] = None,
    db: options.Db = options.DEFAULT_DB,
    forget: Annotated[
        bool, typer.Option("--forget", help="First drop all that was taught before.")
    ] = False,
    encoding: options.Encoding = None,
) -> None:
    """Learn from corrected words and known affixes. Then segment uses the method taught.

    \b
    Examples:
      morphdb suggest -n 100 --output todo.tsv
      morphdb teach todo.tsv
      morphdb teach story.flextext
      morphdb teach --forget
    """
    with stages() as progress:
        summary = morphdb.teach(file, db, forget=forget, encoding=encoding, progress=progress)
    if summary.words:
        print(
            f"Taught {counted(summary.added, 'new word')} and replaced {summary.replaced:,}: "
            f"{visible(str(db))} holds {counted(summary.words, 'taught word')}."
        )
        print("Cross-validated accuracy on them, each word judged as if it had not been taught:")
        rows = [
            ("before", summary.exact_before, summary.f_before),
            ("after", summary.exact_after, summary.f_after),
        ]
        shown = [(name, *(Decimal(f"{x:.1f}") for x in scores)) for name, *scores in rows]
        print_rows(["", "exact", "F"], shown)
    if summary.facts:
        print(f"{visible(str(db))} holds {counted(summary.facts, 'known fact')}.")
    for note in summary.notes:
        print(visible(note))
