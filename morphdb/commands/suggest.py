from typing import Annotated

import typer

import morphdb
from morphdb.commands import options
from morphdb.commands.redirecting import Output, printing_to
from morphdb.commands.terminal import warn
from morphdb.sources.notes import counted


def command(
    n: Annotated[int, typer.Option("-n", metavar="N", help="How many words.")] = 100,
    db: options.Db = options.DEFAULT_DB,
    output: Output = None,
) -> None:
    """List words worth correcting, with their present morphs.

    \b
    Examples:
      morphdb suggest -n 100 --output todo.tsv
      morphdb teach todo.tsv
    """
    analyses = morphdb.suggest(n, db)
    with printing_to(output, [db]):
        for analysis in analyses:
            print(analysis.word, " ".join(analysis.morphs), sep="\t")
    if len(analyses) < n:
        warn(f"The lexicon has only {counted(len(analyses), 'word')} left to teach.")
