"""Any bytes give words or an InputError, whichever format they resemble."""

import os
import random
from contextlib import suppress

import pytest

from morphdb.errors import InputError
from tests.sources.formats.packing import docx, opendocument, tarred, xlsx, zipped, zstandard
from tests.sources.formats.samples import SAMPLES

ROUNDS = int(os.environ.get("MORPHDB_FUZZ_EXAMPLES", "300")) // 10
SPLICES = [bytes([b]) for b in b"<>/\\\"'&;|*_-=#[]!?\t\n\r 019:\0\xff"] + [b"", b"</p>", b"<!"]
ROW = '<t:table><t:table-row table:number-rows-repeated="2"><t:table-cell><t:p>a</t:p>'
PACKED = {
    "a.zip": zipped({"a.txt": "sea oar", "b/c.txt": "boat"}),
    "a.tar": tarred({"a.txt": "sea oar", "é" * 60: "boat"})[:3200],
    "a.zst": zstandard(b"sea oar boat"),
    "a.docx": docx("<w:p><w:t>sea</w:t></w:p>"),
    "a.ods": opendocument("spreadsheet", f"{ROW}</t:table-cell></t:table-row></t:table>"),
    "a.xlsx": xlsx(S=[["text"], ["sea"]]),
}
SEEDS = {name: sample.text.encode() for name, sample in SAMPLES.items()} | PACKED


@pytest.mark.parametrize("name", SEEDS)
def test_a_damaged_file_gives_words_or_an_input_error(name, read):
    chance = random.Random(name)
    for _ in range(ROUNDS):
        data = bytearray(SEEDS[name])
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(data) + 1)
            if name in PACKED:
                data[at : at + 1] = chance.randbytes(1)
            else:
                data[at : at + chance.choice([0, 1, 1, 5, 40])] = chance.choice(SPLICES)
        with suppress(InputError):
            read(name, bytes(data), text_column=chance.choice([None, None, "*"]))
