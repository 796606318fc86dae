"""Speed and peak memory beside Morfessor and SentencePiece, as whole processes in one run.

    python -m benchmarks.speed WORDS.txt.gz TEXT-FOLDER

Both tools learn from the list of `count word` lines, then segment the folder.
"""

import sys
import tempfile
from pathlib import Path

from benchmarks import peers
from benchmarks.processes import Run, installed, median_run, print_header, print_row, run

MORPHDB = installed("morphdb")


def compare(work: str, own: Run, peer_name: str, peer: Run) -> None:
    print_row(
        work,
        f"{own.seconds:.2f} s, {own.megabytes:.0f} MB",
        peer_name,
        f"{peer.seconds:.2f} s, {peer.megabytes:.0f} MB",
        f"{peer.seconds / own.seconds:.2f}",
    )


def main(word_list: Path, folder: Path, scratch: Path) -> None:
    db = scratch / "lexicon.duckdb"
    types = peers.write_types(word_list, scratch / "types.txt")
    print_header("Work", "morphdb", "Against", "Its cost", "Times as fast")

    morfessor = run(*peers.morfessor_training(types, scratch / "morfessor.bin"))
    for work, options in [("`build --method chain`", ["--method", "chain"]), ("`build`", [])]:
        own = median_run(3, MORPHDB, "build", word_list, "--db", db, *options)
        compare(work, own, "Morfessor training", morfessor)

    peers.train_sentencepiece(types, scratch / "pieces.model", 16_000)
    encoding = median_run(3, sys.executable, peers.__file__, scratch / "pieces.model", folder)
    own = median_run(3, MORPHDB, "segment", folder, "--db", db)
    compare("`segment`, the folder", own, "SentencePiece, 2 threads", encoding)

    start_up = median_run(11, sys.executable, "-c", "import duckdb, typer")
    words = types.read_text(encoding="utf-8").split()[1000:1012]
    for work, line in [("known words", words), ("a new word too", [*words, "".join(words[:3])])]:
        (scratch / "line.txt").write_text(" ".join(line) + "\n", encoding="utf-8")
        own = median_run(11, MORPHDB, "segment", "--db", db, stdin=scratch / "line.txt")
        compare(f"`segment`, one line, {work}", own, "`import duckdb, typer`", start_up)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        raise SystemExit(__doc__)
    with tempfile.TemporaryDirectory() as directory:
        main(Path(sys.argv[1]), Path(sys.argv[2]), Path(directory))
