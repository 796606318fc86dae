"""Runs Solr field types over text in real Lucene, as Debian's liblucene8-java installs it."""

import os
import shutil
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

JARS = [
    str(jar)
    for part in ("core", "analyzers-common")
    for jar in Path("/usr/share/java").glob(f"lucene-{part}-8.*.jar")
]
AVAILABLE = bool(JARS and shutil.which("javac"))


def analyse(texts: Mapping[Path, Sequence[str]]) -> dict[Path, list[list[str]]]:
    """For each field type's file, the terms of each of its texts."""
    command = ["java", "-cp", os.pathsep.join(JARS), str(Path(__file__).with_name("Analyse.java"))]
    for field_type, lines in texts.items():
        text = "".join(" ".join(line.splitlines()) + "\n" for line in lines)
        field_type.with_suffix(".in").write_text(text, encoding="utf-8")
        command += [str(field_type.with_suffix(suffix)) for suffix in (".xml", ".in", ".out")]
    subprocess.run(command, check=True)
    outputs = {path: path.with_suffix(".out").read_text(encoding="utf-8") for path in texts}
    return {path: [line.split() for line in text.splitlines()] for path, text in outputs.items()}
