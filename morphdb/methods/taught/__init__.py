"""A semi-Markov CRF over cuts and morphs, fitted to the words that a user corrected."""

from morphdb.methods.taught.segmenter import Segmenter
from morphdb.methods.taught.settings import Settings

__all__ = ["Segmenter", "Settings"]
