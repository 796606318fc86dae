"""Counting on Apache Spark: its own readers and aggregation, with morphdb's word rules."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import partial, reduce
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

from morphdb.counting.spark_session import NOT_UTF8
from morphdb.errors import InputError
from morphdb.sources import columns, decoding
from morphdb.sources.content import Content, Entries, Rows, Text
from morphdb.sources.files import InputFile
from morphdb.sources.formats import format_by_name
from morphdb.sources.formats.parquet import ParquetFile
from morphdb.sources.opening import ReadOptions
from morphdb.sources.streams import UTF8, open_stream
from morphdb.spelling.boundaries import ADDRESS_SIGNS
from morphdb.spelling.characters import as_ranges
from morphdb.spelling.spacing import ascii_between_words
from morphdb.spelling.tally import Tally, words_in
from morphdb.spelling.words import WordRules

# Hadoop tells compression by the name, hides names with a leading _ or ., and trips on a colon.
_MAGIC_BY_SUFFIX = {".gz": b"\x1f\x8b", ".bz2": b"BZh"}
_AWKWARD_PATH = re.compile(r"[:\\\ud800-\udfff]|/[_.][^/]*$|\.(?:deflate|lz4|snappy|zstd?|xz)$")
_UNREADABLE_REMOTELY = re.compile(r"(?i)\.(?:xz|zst|zip|tgz|pdf|docx?|xlsx?|od[ts]|epub|sfm)$")
_NAMES = {"text": "running text", "jsonl": "JSON", "parquet": "Parquet"}


class Way(NamedTuple):
    """Which of Spark's readers takes a file, and which column then holds the text."""

    format: str
    column: str

    def describe(self) -> str:
        return f"{_NAMES[self.format]}, on Spark"


def local_path(file: InputFile) -> Path:
    """A link keeps its own name, by which its compression is told."""
    path = Path(file.path or "")
    return path.parent.resolve() / path.name


def way_to_read(file: InputFile, content: Content, options: ReadOptions) -> Way | None:
    """None for a file that Spark would read differently from the embedded engine, or not at all."""
    path = local_path(file)
    if not isinstance(content, Text | Rows) or not path.is_file():
        return None
    stream = open_stream(file)
    with path.open("rb") as opened:
        magic = _MAGIC_BY_SUFFIX.get(path.suffix)
        is_named_rightly = opened.read(3).startswith(magic) if magic else not stream.compressed
    if not is_named_rightly or _AWKWARD_PATH.search(path.as_posix().removeprefix(path.drive)):
        return None
    column = options.text_column or columns.DEFAULT_COLUMN
    if content.how == "Parquet":
        with closing(ParquetFile(file, stream)) as parquet:
            types = dict(zip(parquet.columns, parquet.types, strict=True))
        is_plain = types.get(column) == "VARCHAR" and not stream.compressed
        return Way("parquet", column) if is_plain else None
    # Spark holds a whole line in memory, and would not say which line of a file is not UTF-8.
    first, newline, _ = stream.head.partition(b"\n")
    if not decoding.is_utf8(stream):
        return None
    if content.how == "running text" and (newline or stream.complete):
        return Way("text", "value")
    if content.how == "JSON" and _has_string(first, column, is_whole=bool(newline)):
        return Way("jsonl", column)
    return None


def _has_string(line: bytes, column: str, *, is_whole: bool) -> bool:
    if not is_whole:
        key = re.escape(json.dumps(column).encode())
        return re.match(rb'\{[^{]*?%b\s*:\s*"' % key, line) is not None
    try:
        return isinstance(json.loads(line)[column], str)
    except (ValueError, TypeError, KeyError, RecursionError):
        return False


def remote_files(spark: Any, url: str, options: ReadOptions) -> dict[Way, list[str]]:
    """The files below a URL, each read as its name or --input-format says."""
    if options.format not in (None, *_NAMES) or (
        options.encoding and decoding.check_encoding(options.encoding) != UTF8
    ):
        raise InputError(
            f"Spark reads {url} only as text, JSON Lines or Parquet in UTF-8. "
            "Convert it, or copy it to a local folder."
        )
    listing = spark.read.format("binaryFile").option("recursiveFileLookup", True).load(url)
    found: dict[Way, list[str]] = defaultdict(list)
    for name in sorted(map(unquote, listing.inputFiles())):
        kind = options.format or format_by_name(name) or "text"
        if kind not in _NAMES or (not options.format and _UNREADABLE_REMOTELY.search(name)):
            raise InputError(
                f"{name} is not text, JSON Lines or Parquet, which is all that Spark reads from "
                "a URL. Narrow the URL with a pattern such as /*.jsonl, or copy the file here."
            )
        column = "value" if kind == "text" else options.text_column or columns.DEFAULT_COLUMN
        found[Way(kind, column)].append(name)
    for way, names in found.items():
        if way.format != "text":
            _check_column(spark, way, names)
    return found


def _check_column(spark: Any, way: Way, names: list[str]) -> None:
    path = _literal(names[0])
    if way.format == "parquet":
        types = dict(spark.read.parquet(path).dtypes)
    else:
        lines = [row.value for row in spark.read.text(path).head(1000)]
        types = dict(spark.read.json(spark.sparkContext.parallelize(lines, 1)).dtypes)
    if types.get(way.column) != "string":
        strings = [name for name, kind in types.items() if kind == "string"]
        raise columns.MissingColumnError(names[0], way.column, strings)


class SparkCounts:
    """The counts of all files; `tally` is complete once `entries` has been read to its end."""

    def __init__(self, spark: Any, files: dict[Way, list[str]], rules: WordRules, floor: int):
        from pyspark.sql import functions as sql

        texts = [_texts(spark, way, paths) for way, paths in files.items()]
        # An address is told by its punctuation, so the word rules must see it whole.
        is_whole = sql.col("token").rlike("|".join(ADDRESS_SIGNS))
        parts = sql.split("token", f"[{as_ranges(ascii_between_words(rules))}]+")
        pieces = (
            reduce(lambda first, second: first.union(second), texts)
            .select(sql.explode(sql.split("text", r"[\x00-\x20]+")).alias("token"))
            .select(sql.explode(sql.when(is_whole, sql.array("token")).otherwise(parts)))
            .toDF("piece")
            .where("piece <> ''")
            .groupBy("piece")
            .count()
        )
        # As in the embedded engine, Python sees each distinct piece once.
        words = pieces.rdd.mapPartitions(partial(_apply_rules, rules=rules))
        self._counts = (
            spark.createDataFrame(words, "word string, frequency long", verifySchema=False)
            .groupBy("word")
            .agg(sql.sum("frequency").alias("frequency"))
            .where((sql.col("frequency") >= floor) | sql.col("word").startswith(" "))
        )
        self.tally = Tally()

    def entries(self) -> Iterator[Entries]:
        # Collected a partition at a time: the vocabulary fits one machine, but need not fit twice.
        counts = self._counts.toLocalIterator(prefetchPartitions=True)
        while batch := list(islice(counts, 100_000)):
            tallies = {word[1:]: number for word, number in batch if word[0] == " "}
            self.tally = self.tally._replace(**tallies)
            yield [(word, number) for word, number in batch if word[0] != " "]


def _texts(spark: Any, way: Way, paths: list[str]) -> Any:
    from pyspark.sql import functions as sql
    from pyspark.sql.types import StringType, StructType

    reader = spark.read.schema(StructType().add(way.column, StringType()))
    reader = reader.option("recursiveFileLookup", True)
    paths = list(map(_literal, paths))
    text = sql.col("`" + way.column.replace("`", "``") + "`")
    if way.format == "text":
        frame = reader.text(paths)
    elif way.format == "parquet":
        frame = reader.parquet(*paths)
    else:
        frame = reader.json(paths, mode="FAILFAST", allowUnquotedControlChars=True)
        # A list of sentences arrives as JSON, whose escapes would otherwise turn into letters.
        listed = sql.array_join(sql.from_json(text, "array<string>"), "\n")
        text = sql.coalesce(sql.when(text.startswith('["'), listed), text)
    # Spark would replace bad bytes without a word.
    refusal = sql.raise_error(sql.concat(sql.lit(NOT_UTF8), sql.col("_metadata.file_path")))
    return frame.select(sql.when(~sql.is_valid_utf8(text), refusal).otherwise(text).alias("text"))


def _literal(path: str) -> str:
    return re.sub(r"[*?\[\]{}]", r"\\\g<0>", path)


def _apply_rules(pieces: Iterable[tuple[str, int]], rules: WordRules) -> Iterator[tuple[str, int]]:
    """Runs on the workers. The tally travels as words that start with a space, as none does."""
    totals = [0] * len(Tally._fields)
    for piece, number in pieces:
        words, *changes = words_in(piece, rules)
        yield from ((word, number) for word in words)
        totals = [total + change * number for total, change in zip(totals, changes, strict=True)]
    yield from ((f" {name}", total) for name, total in zip(Tally._fields, totals, strict=True))
