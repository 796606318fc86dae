"""Checks that a tokenizer.json gives back any text, with whichever `tokenizers` is installed.

python -m tests.export.round_trip FILE   also checks `transformers`, if that is installed
"""

import random
import sys
from importlib.util import find_spec

SPECIAL = {
    f"{role}_token": token
    for role, token in zip(
        ("unk", "bos", "eos", "pad", "mask"),
        ("<unk>", "<s>", "</s>", "<pad>", "<mask>"),
        strict=True,
    )
}
_PARTS = [
    *"aWIİıiß ␛▁⇧⁀0123<>\n\t\0\r\x85\u00a0\u2028\u200d\u0301\ufeff\ufffd\U0010ffff’'(.,😀語ب",
    *SPECIAL.values(),
    *("<0x41>", "<0xE2>", "  ", " .", " n't", "walk", "Walked", "\u09df", "য\u09bc"),
]


def texts(count=1500):
    chance = random.Random(0)
    return ["".join(chance.choices(_PARTS, k=chance.randrange(9))) for _ in range(count)]


def check_tokenizers(file):
    from tokenizers import Tokenizer

    tokenizer = Tokenizer.from_file(str(file))
    if hasattr(tokenizer, "compile"):
        tokenizer = tokenizer.compile()
    for text in texts():
        assert tokenizer.decode(tokenizer.encode(text).ids) == text, ascii(text)


def check_transformers(file):
    from transformers import PreTrainedTokenizerFast

    for split in (False, True):
        tokenizer = PreTrainedTokenizerFast(
            tokenizer_file=str(file), split_special_tokens=split, **SPECIAL
        )
        assert len(tokenizer) == tokenizer.vocab_size
        for text in texts():
            ids = tokenizer(text).input_ids
            assert tokenizer.decode(ids, skip_special_tokens=split) == text, ascii(text)


if __name__ == "__main__":
    check_tokenizers(sys.argv[1])
    if find_spec("transformers"):
        check_transformers(sys.argv[1])
