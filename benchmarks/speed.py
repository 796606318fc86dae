"""Speed and peak memory beside Morfessor and SentencePiece, as whole processes in one run.

    python -m benchmarks.speed WORDS.txt.gz TEXT-FOLDER GOLD

Both tools learn from the list of `count word` lines, then segment the folder's files, joined into
one. The first 100 lines of the gold file are taught.
"""

import shutil
import sys
import tempfile
from pathlib import Path

from benchmarks import peers, word_lists
from benchmarks.processes import Run, installed, median_runs, medians, print_header, print_row, run

MORPHDB = installed("morphdb")


def compare(work: str, own: Run, peer_name: str, peer: Run) -> None:
    print_row(
        work,
        f"{own.seconds:.2f} s, {own.megabytes:.0f} MB",
        peer_name,
        f"{peer.seconds:.2f} s, {peer.megabytes:.0f} MB",
        f"{peer.seconds / own.seconds:.2f}",
    )


def building(word_list: Path, types: Path, lessons: Path, db: Path) -> None:
    morfessor = run(*peers.morfessor_training(types, db.with_name("morfessor.bin")))
    rounds = []
    for _ in range(3):
        runs = []
        for options in (["--method", "chain"], ["--method", "primed"], []):
            db.unlink(missing_ok=True)
            runs.append(run(MORPHDB, "build", word_list, "--db", db, *options))
        taught = shutil.copy(db, db.with_name("taught.duckdb"))
        rounds.append([*runs, run(MORPHDB, "teach", lessons, "--db", taught)])
    chain, primed, every, teaching = medians(rounds)
    compare("`build --method chain`", chain, "Morfessor training", morfessor)
    compare("`build --method primed`", primed, "Morfessor training", morfessor)
    compare("`build`", every, "Morfessor training", morfessor)
    compare("`teach`, 100 words", teaching, "`build --method chain`", chain)


def bulk(text: Path, db: Path, half: Path, pieces: Path) -> None:
    segment = [MORPHDB, "segment", "--db"]
    commands: dict[str, list[object]] = {
        "`segment`, the file": [*segment, db, text],
        "The same from a pipe": ["sh", "-c", 'cat "$0" | "$@"', text, *segment, db],
        "The file, half its distinct words new": [*segment, half, text],
        "The file, with `taught`": [*segment, db.with_name("taught.duckdb"), text],
        "The file, `--format keys`": [*segment, db, text, "--format", "keys"],
    }
    encoding, *own = median_runs(
        5, [sys.executable, peers.__file__, pieces, text], *commands.values()
    )
    for work, each in zip(commands, own, strict=True):
        compare(work, each, "SentencePiece, 2 threads", encoding)


def one_line(case: str, words: list[str], db: Path) -> None:
    line = db.with_name("line.txt")
    line.write_text(" ".join(words) + "\n", encoding="utf-8")
    start_up = [sys.executable, "-c", "import duckdb, typer"]
    peer, own = median_runs(21, start_up, [MORPHDB, "segment", "--db", db], stdin=line)
    compare(f"`segment`, one line, {case}", own, "`import duckdb, typer`", peer)


def main(word_list: Path, folder: Path, gold: Path, scratch: Path) -> None:
    db, pieces, lessons = (scratch / name for name in ("all.duckdb", "pieces.model", "taught.tsv"))
    counts = word_lists.read_counts(word_list)
    types = peers.write_types(counts, scratch / "types.txt")
    lessons.write_bytes(b"\n".join(gold.read_bytes().splitlines()[:100]))
    print_header("Work", "morphdb", "Against", "Its cost", "Times as fast")
    building(word_list, types, lessons, db)

    peers.train_sentencepiece(types, pieces, 16_000)
    text, half = scratch / "text.txt", scratch / "half.duckdb"
    text.write_bytes(b"\n".join(p.read_bytes() for p in sorted(folder.rglob("*")) if p.is_file()))
    others = word_lists.write_counts(dict(list(counts.items())[::2]), scratch / "half.txt")
    run(MORPHDB, "build", others, "--db", half, "--method", "primed")
    bulk(text, db, half, pieces)

    words = list(counts)[1000:1012]
    one_line("known words", words, db)
    one_line("a new word too", [*words, "".join(words[:3])], db)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        raise SystemExit(__doc__)
    word_list, folder, gold = map(Path, sys.argv[1:])
    with tempfile.TemporaryDirectory() as directory:
        main(word_list, folder, gold, Path(directory))
