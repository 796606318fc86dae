"""Dasgupta and Ng's method: `sql/dasgupta_ng` induces pieces; this covers words with them."""

from morphdb.methods.dasgupta_ng.segmenter import Segmenter
from morphdb.methods.dasgupta_ng.settings import Settings

__all__ = ["Segmenter", "Settings"]
