"""Speed and peak memory beside Morfessor and SentencePiece, as whole processes in one run.

    python -m benchmarks.speed WORDS.txt.gz TEXT-FOLDER GOLD

Both tools learn from the list of `count word` lines, then segment the folder. The first 100 lines
of the gold file are taught.
"""

import gzip
import shutil
import sys
import tempfile
from pathlib import Path

from benchmarks import peers
from benchmarks.processes import Run, installed, median_runs, print_header, print_row, run

MORPHDB = installed("morphdb")


def compare(work: str, own: Run, peer_name: str, peer: Run) -> None:
    print_row(
        work,
        f"{own.seconds:.2f} s, {own.megabytes:.0f} MB",
        peer_name,
        f"{peer.seconds:.2f} s, {peer.megabytes:.0f} MB",
        f"{peer.seconds / own.seconds:.2f}",
    )


def building(word_list: Path, types: Path, db: Path) -> None:
    morfessor = run(*peers.morfessor_training(types, db.with_name("morfessor.bin")))
    build = [MORPHDB, "build", word_list, "--db", db]
    chain, every = median_runs(3, [*build, "--method", "chain"], build)
    compare("`build --method chain`", chain, "Morfessor training", morfessor)
    compare("`build`", every, "Morfessor training", morfessor)


def bulk(case: str, folder: Path, db: Path, pieces: Path, lessons: Path) -> None:
    taught = shutil.copy(db, db.with_name("taught.duckdb"))
    run(MORPHDB, "teach", lessons, "--db", taught)
    encoding, with_chain, with_taught = median_runs(
        5,
        [sys.executable, peers.__file__, pieces, folder],
        *([MORPHDB, "segment", folder, "--db", each] for each in (db, taught)),
    )
    compare(f"`segment`, the folder, {case}", with_chain, "SentencePiece, 2 threads", encoding)
    compare("The same with `taught`", with_taught, "`chain`", with_chain)


def one_line(case: str, words: list[str], db: Path) -> None:
    line = db.with_name("line.txt")
    line.write_text(" ".join(words) + "\n", encoding="utf-8")
    start_up = [sys.executable, "-c", "import duckdb, typer"]
    peer, own = median_runs(21, start_up, [MORPHDB, "segment", "--db", db], stdin=line)
    compare(f"`segment`, one line, {case}", own, "`import duckdb, typer`", peer)


def main(word_list: Path, folder: Path, gold: Path, scratch: Path) -> None:
    db, pieces, lessons = (scratch / name for name in ("all.duckdb", "pieces.model", "taught.tsv"))
    types = peers.write_types(word_list, scratch / "types.txt")
    print_header("Work", "morphdb", "Against", "Its cost", "Times as fast")
    building(word_list, types, db)

    peers.train_sentencepiece(types, pieces, 16_000)
    lessons.write_bytes(b"\n".join(gold.read_bytes().splitlines()[:100]))
    bulk("known words", folder, db, pieces, lessons)
    half = scratch / "half.txt"
    half.write_bytes(b"\n".join(gzip.decompress(word_list.read_bytes()).splitlines()[::2]))
    run(MORPHDB, "build", half, "--db", half.with_suffix(".duckdb"), "--method", "chain")
    bulk("half the words new", folder, half.with_suffix(".duckdb"), pieces, lessons)

    words = types.read_text(encoding="utf-8").split()[1000:1012]
    one_line("known words", words, db)
    one_line("a new word too", [*words, "".join(words[:3])], db)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        raise SystemExit(__doc__)
    word_list, folder, gold = map(Path, sys.argv[1:])
    with tempfile.TemporaryDirectory() as directory:
        main(word_list, folder, gold, Path(directory))
