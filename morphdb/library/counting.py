"""`morphdb.count`: from sources to one Parquet file of words and their frequencies."""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from morphdb import display
from morphdb.counting.counts_output import count_corpus
from morphdb.errors import UsageError
from morphdb.sources.columns import MAX_COUNT
from morphdb.sources.files import source_names
from morphdb.sources.opening import ReadOptions

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class CountSummary:
    """What a count wrote. `notes` say how the sources were read."""

    output: Path
    tokens: int
    words: int
    notes: tuple[str, ...]

    def _repr_html_(self) -> str:
        rows = [
            ("Counts", self.output),
            ("Running words", self.tokens),
            ("Distinct words", self.words),
        ]
        return display.block(display.facts(rows), display.bullets(self.notes))


def count(
    sources: PathLike | Iterable[PathLike],
    output: PathLike,
    *,
    lang: str | None = None,
    letters: str | None = None,
    inner_letters: str | None = None,
    min_frequency: int = 1,
    engine: str = "duckdb",
    master: str | None = None,
    encoding: str | None = None,
    input_format: str | None = None,
    text_column: str | None = None,
    threads: int | None = None,
    memory_limit: str | None = None,
    progress: Callable[[str], None] | None = None,
) -> CountSummary:
    """Count the words of `sources` into `output`, a folder or a `.parquet` file, for `build`.

    The `engine` is `duckdb` or `spark`, which gives the same counts and runs at `master`.
    """
    names = source_names(sources)
    if not names:
        raise UsageError("Give at least one source: a folder, a file or wordfreq:LANG.")
    if engine not in ("duckdb", "spark"):
        raise UsageError(f"Unknown engine {engine!r}. Choose duckdb or spark.")
    if master and engine != "spark":
        raise UsageError("--master names a Spark cluster. Add --engine spark, or leave it out.")
    if not isinstance(min_frequency, int) or not 1 <= min_frequency <= MAX_COUNT:
        raise UsageError(f"min_frequency must be a whole number from 1 to {MAX_COUNT:,}.")
    notes: list[str] = []
    written = count_corpus(
        names,
        Path(output),
        lang=lang,
        letters=letters,
        inner_letters=inner_letters,
        options=ReadOptions(encoding, input_format, text_column),
        min_frequency=min_frequency,
        master=(master or f"local[{threads or '*'}]") if engine == "spark" else None,
        threads=threads,
        memory_limit=memory_limit,
        notify=notes.append,
        progress=progress or (lambda _: None),
    )
    return CountSummary(Path(output), written.tokens, written.words, (*written.lines, *notes))
