"""How a build's time and peak memory grow with the text and with the vocabulary.

    python -m benchmarks.growth text TEXT-FOLDER COPIES...
    python -m benchmarks.growth words WORDS.txt.gz SIZE...

Copies of a folder add text but no words, and are built with --memory-limit 1GB. A list is cut to
each size, or grown to it with made-up words: one word's beginning and another's end.
"""

import gzip
import random
import sys
import tempfile
from pathlib import Path

from benchmarks.processes import installed, print_header, print_row, run


def copies_of(folder: Path, copies: int, target: Path) -> list[object]:
    for copy in range(copies):
        for number, path in enumerate(sorted(p for p in folder.rglob("*") if p.is_file())):
            file = target / str(copy) / f"{number}.txt"
            if not file.exists():
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_bytes(path.read_bytes())
    return [*(target / str(copy) for copy in range(copies)), "--memory-limit", "1GB"]


def list_of(word_list: Path, size: int, target: Path) -> list[object]:
    with gzip.open(word_list, "rt", encoding="utf-8") as lines:
        counts = {word: int(count) for count, word in map(str.split, lines)}
    words = list(counts)
    chance = random.Random(1)
    while len(counts) < size:
        first, second = chance.choices(words, k=2)
        word = first[: chance.randint(4, 10)] + second[-chance.randint(2, 7) :]
        counts.setdefault(word, int(chance.paretovariate(1.5)))
    target.mkdir(exist_ok=True)
    with (target / "words.txt").open("w", encoding="utf-8") as file:
        file.writelines(f"{count} {word}\n" for word, count in list(counts.items())[:size])
    return [target / "words.txt"]


def main(kind: str, source: str, *sizes: str) -> None:
    prepare, unit = {"text": (copies_of, "Copies"), "words": (list_of, "Distinct words")}[kind]
    print_header(unit, "CPU seconds", "Times the first", "Peak MB", "File MB")
    first = None
    with tempfile.TemporaryDirectory() as scratch:
        for size in map(int, sizes):
            db = Path(scratch, f"{size}.duckdb")
            arguments = prepare(Path(source), size, Path(scratch, "corpus"))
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
