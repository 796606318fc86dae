"""How a build's time and peak memory grow with the text and with the vocabulary.

    python -m benchmarks.growth text TEXT-FOLDER COPIES...
    python -m benchmarks.growth words LANG,LANG,... SIZE...

Copies of a folder add text but no words, and are built with --memory-limit 1GB. The words are
those of the languages' wordfreq lists, in turn, and are built with --memory-limit 2GB.
"""

import sys
import tempfile
from pathlib import Path

from benchmarks.processes import installed, print_header, print_row, run
from benchmarks.word_lists import write_counts


def copies_of(folder: str, copies: int, target: Path) -> list[object]:
    for copy in range(copies):
        for number, path in enumerate(sorted(p for p in Path(folder).rglob("*") if p.is_file())):
            file = target / str(copy) / f"{number}.txt"
            if not file.exists():
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_bytes(path.read_bytes())
    return [*(target / str(copy) for copy in range(copies)), "--memory-limit", "1GB"]


def list_of(languages: str, size: int, target: Path) -> list[object]:
    import wordfreq

    counts: dict[str, int] = {}
    for language in languages.split(","):
        for word, share in wordfreq.get_frequency_dict(language).items():
            if word.isalpha() and len(counts) < size:
                counts.setdefault(word, round(share * 1e8))
    if len(counts) < size:
        raise SystemExit(f"These lists hold only {len(counts):,} words. Name more languages.")
    target.mkdir(exist_ok=True)
    return [write_counts(counts, target / "words.txt"), "--memory-limit", "2GB"]


def main(kind: str, source: str, *sizes: str) -> None:
    prepare, unit = {"text": (copies_of, "Copies"), "words": (list_of, "Distinct words")}[kind]
    print_header(unit, "CPU seconds", "Times the first", "Peak MB", "File MB")
    first = None
    with tempfile.TemporaryDirectory() as scratch:
        for size in map(int, sizes):
            db = Path(scratch, f"{size}.duckdb")
            arguments = prepare(source, size, Path(scratch, "corpus"))
            built = run(installed("morphdb"), "build", *arguments, "--db", db)
            first = first or built.cpu_seconds
            print_row(
                f"{size:,}",
                f"{built.cpu_seconds:.1f}",
                f"{built.cpu_seconds / first:.1f}",
                f"{built.megabytes:,.0f}",
                f"{db.stat().st_size / 1e6:,.0f}",
            )


if __name__ == "__main__":
    if len(sys.argv) < 4 or sys.argv[1] not in ("text", "words"):
        raise SystemExit(__doc__)
    main(*sys.argv[1:])
