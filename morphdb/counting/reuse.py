"""Building on existing lexicons: their documents are taken over without reading them again."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

import duckdb

from morphdb.counting.counter import Counter, set_variable, statements
from morphdb.counting.feeding import real_path
from morphdb.counting.inheriting import check_rules
from morphdb.sources.files import STDIN, InputFile, display_name, printable
from morphdb.sources.formats.parquet import literal_glob
from morphdb.sources.notes import counted
from morphdb.spelling.tally import words_in
from morphdb.spelling.words import WordRules
from morphdb.store.database import Connection, literal, load_rows
from morphdb.store.reading import open_lexicon, unreadable

_NAMESAKE_COLUMNS = {
    "old_file": "varchar",
    "new_file": "varchar",
    "root": "varchar",
    "certain": "boolean",
}
_COLUMNS = {"documents": "source, kind", "document_words": "word, frequency"}
_VERDICTS = {
    "repeated": "Counted once, though given again: {documents}.",
    "replaced": "Replaced by a changed file of the same name: {documents} ({file}).",
    "kept": "Kept beside a different file of the same name: {documents} ({file}). If that is a "
    "newer version, build from the text alone, so that the old one does not count.",
}


def inherited_sources(lexicons: Sequence[Path], rules: WordRules) -> list[str]:
    """What the lexicons were built from. Refuses any with other word rules."""
    sources: list[str] = []
    for path in lexicons:
        with open_lexicon(path) as lexicon:
            check_rules(display_name(path), lexicon.metadata.rules, rules)
            sources += lexicon.metadata.sources
    return sources


def merge(
    counter: Counter, lexicons: Sequence[Path], files: Sequence[InputFile], scratch: Path
) -> list[str]:
    """Fill `document_words` from the counter and the lexicons, and say what became of them."""
    connection = counter.connection
    lines = []
    copies: dict[str, list[Path]] = {table: [] for table in _COLUMNS}
    last_id = counter.documents
    for index, path in enumerate(sorted(set(lexicons))):
        targets = {table: scratch / f"reused-{table}-{index}.parquet" for table in _COLUMNS}
        documents, last_id = _copy_out(path, last_id, targets, counter.rules)
        lines.append(f"Reused {counted(documents, 'document')} from {display_name(path)}.")
        for table, target in targets.items():
            copies[table].append(target)
    set_variable(connection, "last_new_id", counter.documents)
    set_variable(connection, "reused_documents", list(map(literal_glob, copies["documents"])))
    set_variable(connection, "reused_words", list(map(literal_glob, copies["document_words"])))
    connection.execute(statements("start_reuse"))
    old = connection.execute(
        "select distinct file from staged_documents where staged_id > ?", [counter.documents]
    ).fetchall()
    namesakes = _namesakes([name for (name,) in old], files)
    load_rows(connection, "namesakes", _NAMESAKE_COLUMNS, namesakes)
    connection.execute(statements("store_merged"))
    verdicts = connection.execute(
        "select verdict, count(*), min(file) from verdicts group by verdict order by verdict desc"
    ).fetchall()
    for verdict, number, file in verdicts:
        example = file + ", ..." * (number > 1)
        lines.append(_VERDICTS[verdict].format(documents=counted(number, "document"), file=example))
    for copy in (*copies["documents"], *copies["document_words"]):
        copy.unlink()
    return lines


def _copy_out(
    path: Path, last_id: int, targets: dict[str, Path], rules: WordRules
) -> tuple[int, int]:
    """Write a lexicon's documents with ids after `last_id`; give their number and last id."""
    with open_lexicon(path) as lexicon:
        connection = lexicon.connection
        connection.execute("set preserve_insertion_order = false")
        try:
            tables = {table: f"main.{table}" for table in _COLUMNS}
            theirs = lexicon.metadata.rules
            if theirs.version != rules.version or not rules.spells_like(theirs.lang):
                tables["document_words"] = _respelled(connection, rules)
            for table, columns in _COLUMNS.items():
                rows = (
                    f"select document_id + {last_id} as staged_id, {columns} from {tables[table]}"
                )
                connection.execute(f"copy ({rows}) to {literal(targets[table].absolute())}")
            query = "select count(*), coalesce(max(document_id), 0) from main.documents"
            [(documents, highest)] = connection.execute(query).fetchall()
        except duckdb.Error as error:
            # A full disk is the build's trouble, not damage to the lexicon.
            is_ours = any(str(target.absolute()) in str(error) for target in targets.values())
            if is_ours or isinstance(error, duckdb.InterruptException):
                raise
            raise unreadable(path, error) from error
    return documents, last_id + highest


def _respelled(connection: Connection, rules: WordRules) -> str:
    """Name a view of the lexicon's `document_words` as other rules would have stored them."""
    words = connection.execute("select distinct word from main.document_words").fetchall()
    forms = ((word, " ".join(words_in(word, rules)[0]) or word) for (word,) in words)
    connection.execute(statements("respell"))
    load_rows(connection, "respellings", {"word": "varchar", "words": "varchar"}, forms)
    return "respelled_words"


def _namesakes(
    old_names: Sequence[str], files: Sequence[InputFile]
) -> Iterator[tuple[str, str, str, bool]]:
    """Pairs of an old name and a new file that are, or may be, the same file."""
    folders: dict[str, str] = {}
    by_path = {printable(real_path(file, folders)): file for file in files}
    # An old relative name may have been typed in any folder, so it is some tail of the path.
    by_tail: dict[tuple[str, ...], list[InputFile]] = {}
    for path, file in by_path.items():
        parts = Path(path).parts
        tails = {parts[start:] for start in range(len(parts))} | {_tail(file.name)}
        for tail in tails:
            by_tail.setdefault(tail, []).append(file)
    for name in old_names:
        is_absolute = Path(name).is_absolute()
        if (same := by_path.get(name)) and same.path is None:
            matches, certain = [same], name != STDIN
        elif is_absolute or os.path.lexists(name):
            same = by_path.get(printable(real_path(InputFile(name, name), folders)))
            matches, certain = [same] if same else [], is_absolute
        else:
            matches, certain = by_tail.get(_tail(name), []), False
        for file in matches:
            root = file.name.removesuffix(printable(file.relative or ""))
            yield name, file.name, root, certain


def _tail(name: str) -> tuple[str, ...]:
    return tuple(part for part in PurePosixPath(name).parts if part != "..")
