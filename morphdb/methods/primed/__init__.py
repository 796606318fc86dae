"""The default method: `sql/primed` weighs the evidence for a cut at each position of a word."""

from morphdb.methods.primed.segmenter import Segmenter, Settings

__all__ = ["Segmenter", "Settings"]
