"""From sources to one Parquet file of words and their frequencies."""

import shutil
import tempfile
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import duckdb

from morphdb.counting import spark_session
from morphdb.counting.counter import Counter, set_variable, statements
from morphdb.counting.feeding import (
    Reader,
    Sources,
    describe_tally,
    find_sources,
)
from morphdb.counting.inheriting import note_of, rules_for
from morphdb.counting.loading import load_corpus
from morphdb.errors import BuildError, InputError, UsageError
from morphdb.sources.formats.parquet import COUNTS_FILE, COUNTS_KEY, counts_metadata
from morphdb.sources.notes import Notes, Notify
from morphdb.sources.opening import ReadOptions
from morphdb.spelling.tally import Tally
from morphdb.spelling.words import WordRules
from morphdb.store.database import Connection, cause, connect, literal
from morphdb.store.output import Protected, replacing_file
from morphdb.store.paths import can_hold_database, stand_in_folder


@dataclass(frozen=True)
class Written:
    words: int
    tokens: int
    lines: list[str]


@dataclass(frozen=True)
class _Job:
    found: Sources
    urls: list[str]
    rules: WordRules
    options: ReadOptions
    notes: Notes
    min_frequency: int
    master: str | None
    progress: Callable[[str], None]


def count_corpus(
    sources: Sequence[str | Path],
    output: Path,
    *,
    lang: str | None = None,
    letters: str | None = None,
    inner_letters: str | None = None,
    options: ReadOptions | None = None,
    min_frequency: int = 1,
    master: str | None = None,
    threads: int | None = None,
    memory_limit: str | None = None,
    notify: Notify = lambda _: None,
    progress: Callable[[str], None] = lambda _: None,
) -> Written:
    """Count on Spark if there is a `master`. Either engine writes the same file."""
    if master:
        spark_session.check(master)
    urls = sorted({s for s in sources if master and isinstance(s, str) and "://" in s})
    local = [source for source in sources if source not in urls]
    notes = Notes(notify)
    found = find_sources(local, notes)
    if found.lexicons and master:
        raise UsageError(
            f"{found.lexicons[0]} is a lexicon, and already counted. Count only the new text on "
            "Spark, then give `morphdb build` the lexicon and the counts."
        )
    rules = rules_for(local, lang, letters, inner_letters)
    job = _Job(found, urls, rules, options or ReadOptions(), notes, min_frequency, master, progress)
    target = _target(output)
    protected = Protected(Path(file.path) for file in found.files if file.path)
    is_new_folder = not target.parent.exists()
    try:
        with (
            replacing_file(target, protected) as draft,
            _scratch_beside(target) as scratch,
            connect(threads=threads, memory_limit=memory_limit, spill=Path(scratch, "spill")) as db,
        ):
            progress("reading the sources")
            if found.lexicons:
                lines = load_corpus(db, local, rules, job.options, notify, Path(scratch)).lines
                db.execute("create view counts as select word, frequency from document_words")
            else:
                lines = _count(db, job, Path(scratch))
            progress("saving")
            written = _write(db, Path(scratch, COUNTS_FILE), job, lines)
            shutil.copyfile(Path(scratch, COUNTS_FILE), draft)
            return written
    except duckdb.InterruptException as error:
        raise KeyboardInterrupt from error
    except duckdb.OutOfMemoryException as error:
        raise BuildError("Out of memory. Raise --memory-limit, or lower --threads.") from error
    except duckdb.Error as error:
        raise BuildError(f"Cannot write {output}: {cause(error)}.") from error
    finally:
        if is_new_folder and target.parent.is_dir() and not any(target.parent.iterdir()):
            target.parent.rmdir()


def _scratch_beside(target: Path) -> AbstractContextManager[str | Path]:
    if can_hold_database(target.parent):
        return tempfile.TemporaryDirectory(prefix=".morphdb-", dir=target.parent.absolute())
    return stand_in_folder(target)


def _target(output: Path) -> Path:
    """The file to write. Only earlier counts are ever replaced."""
    is_file = output.suffix.lower() == ".parquet" and not output.is_dir()
    target = output if is_file else output / COUNTS_FILE
    if not is_file and output.exists():
        if not output.is_dir():
            raise UsageError(f"{output} is a file. Give --output a folder or a .parquet name.")
        others = [p for p in sorted(output.iterdir()) if p != target and p.name[0] != "."]
        if others:
            raise UsageError(
                f"{output} already holds other files, such as {others[0].name}, which a build "
                "would read too. Give --output a new or empty folder."
            )
    if target.exists() and not (
        target.is_file() and (target.stat().st_size == 0 or counts_metadata(target))
    ):
        raise UsageError(
            f"--output would overwrite {target}, which `morphdb count` did not write. "
            "Name another path."
        )
    return target


def _count(connection: Connection, job: _Job, scratch: Path) -> list[str]:
    """Leaves the table `counts`."""
    with Counter(connection, job.rules, scratch, by_document=False) as counter:
        reader = Reader(counter, job.rules, job.options, job.notes)
        if job.master:
            on_spark = _count_on_spark(job, job.master, reader, counter)
        else:
            on_spark = Tally()
            reader.read(job.found.files)
        tally = Tally(*map(sum, zip(counter.finish(), on_spark, strict=True)))
        advice = reader.advice()
        connection.execute("create table counts as select word, frequency from counted_words")
    [(tokens,)] = connection.execute("select sum(frequency) from counts").fetchall()
    if not tokens and not (job.master and job.min_frequency > 1 and reader.files_by_way):
        raise reader.no_words([*job.found.names, *job.urls], tally)
    # Spark has dropped the rare words, so the total that a share would need is unknown.
    is_total = not job.master or job.min_frequency == 1
    return reader.describe() + describe_tally(tally, tokens if is_total else None) + advice


def _count_on_spark(job: _Job, master: str, reader: Reader, counter: Counter) -> Tally:
    from morphdb.counting import spark

    files: dict[spark.Way, list[str]] = defaultdict(list)
    for file, content in chain.from_iterable(map(reader.open, job.found.files)):
        if file.path and not file.inside and (way := spark.way_to_read(file, content, job.options)):
            files[way].append(f"file://{spark.local_path(file).as_posix()}")
            reader.note_elsewhere(file, content, way.describe())
        else:
            reader.add(file, content)
    if not files and not job.urls:
        return Tally()
    # A word that is rare in Spark's share may pass the floor once the rest is added.
    floor = 1 if counter.documents else job.min_frequency
    job.progress("counting on Spark")
    with spark_session.session(master) as session:
        for url in job.urls:
            for way, names in spark.remote_files(session, url, job.options).items():
                files[way] += names
                reader.files_by_way.setdefault(way.describe(), []).extend(names)
        if not files:
            return Tally()
        distinct = {way: list(dict.fromkeys(paths)) for way, paths in files.items()}
        counts = spark.SparkCounts(session, distinct, job.rules, floor)
        counter.group = -1
        counter.add_list("Spark", counts.entries())
    return counts.tally


def _write(connection: Connection, draft: Path, job: _Job, lines: list[str]) -> Written:
    set_variable(connection, "min_frequency", job.min_frequency)
    connection.execute(statements("keep_frequent"))
    [(words, tokens)] = connection.execute("select count(*), sum(frequency) from kept").fetchall()
    if not words:
        raise InputError(
            f"No word occurs {job.min_frequency:,} times or more. Lower --min-frequency."
        )
    noted = note_of(job.rules, job.min_frequency)
    connection.execute(
        f"copy kept to {literal(draft)} (format parquet, use_tmp_file false, compression zstd, "
        f"kv_metadata {{{literal(COUNTS_KEY)}: {literal(noted)}}})"
    )
    return Written(words, tokens, lines)
