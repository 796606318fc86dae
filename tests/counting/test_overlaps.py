import gzip
import re

import pytest

from tests.sources.formats.samples import SAMPLES

STORY = "The walkers sang by the river, and the children ran on ahead."
TREEBANK = SAMPLES["a.conllu"].text


@pytest.mark.parametrize(
    ("files", "note"),
    [
        (
            {
                "x-sentences.txt": f"1\t{STORY}\n",
                "x-sources.txt": "1\thttp://a.org/b\t2020-01-01\n",
            },
            "Leipzig.*x-sources.txt. Name only c/x-sentences.txt",
        ),
        ({"a.txt": STORY, "x_10K-meta.txt": "1\tWORDS\t9000\n"}, "Skipped 1 Leipzig index"),
        ({"a.txt": STORY, "b.gz": gzip.compress(STORY.encode())}, "c/b.gz does c/a.txt"),
        ({"a.conllu": TREEBANK, "a.txt": STORY}, "c/a.conllu and c/a.txt seem to hold the same"),
        ({"a.conllu": TREEBANK, "b.txt": "Vámonos al mar. Sí, voy."}, "same corpus in two ways"),
        ({"a.txt": STORY, "README.md": "About this corpus."}, "Counted too: c/README.md"),
    ],
)
def test_a_folder_that_repeats_or_describes_its_corpus_gets_a_note(files, note, write, load):
    for name, content in files.items():
        write(f"c/{name}", content)
    assert re.search(note, load("c").said)


def test_different_texts_in_different_formats_get_none(write, load):
    assert "twice" not in load(write("a.conllu", TREEBANK), write("b.txt", STORY)).said
