"""`sql/chain` trains a model of derivation steps; this applies it to words."""

from morphdb.methods.chain.segmenter import Segmenter
from morphdb.methods.chain.settings import Settings

__all__ = ["Segmenter", "Settings"]
