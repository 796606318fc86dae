"""The contents of `tokenizer.json`, in the parts of the format that all versions read."""

from collections.abc import Mapping
from typing import Any

from morphdb.export.tokenizer.marks import SPACE, SPECIAL_TOKENS, marking, unmarking

RESERVED = (*SPECIAL_TOKENS, *(f"<0x{byte:02X}>" for byte in range(256)))

# A word with its space, or a run of spaces. No part goes on after "<", so text that spells a
# reserved piece is never taken for it.
_PART = f"{SPACE}+(?={SPACE})|{SPACE}?[^{SPACE}<]*<|{SPACE}[^{SPACE}<]*|[^{SPACE}<]+"


def document(scores: Mapping[str, float], capitals: Mapping[str, str]) -> dict[str, Any]:
    pieces = sorted(((p, round(s, 3)) for p, s in scores.items()), key=lambda p: (-p[1], p[0]))
    return {
        "version": "1.0",
        "truncation": None,
        "padding": None,
        # A special token listed here would be matched in the text, and dropped by decoding.
        "added_tokens": [],
        "normalizer": {"type": "Sequence", "normalizers": marking(capitals)},
        "pre_tokenizer": {
            "type": "Split",
            "pattern": {"Regex": _PART},
            "behavior": "Isolated",
            "invert": False,
        },
        "post_processor": None,
        "decoder": {
            "type": "Sequence",
            "decoders": [{"type": "ByteFallback"}, {"type": "Fuse"}, *unmarking(capitals)],
        },
        "model": {
            "type": "Unigram",
            "unk_id": RESERVED.index("<unk>"),
            "byte_fallback": True,
            "vocab": [*((piece, 0.0) for piece in RESERVED), *pieces],
        },
    }
