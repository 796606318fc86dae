"""Corrects primed's probabilities with a semi-Markov CRF, fitted to what a user taught."""

from morphdb.methods.taught.segmenter import Segmenter
from morphdb.methods.taught.settings import Settings

__all__ = ["Segmenter", "Settings"]
