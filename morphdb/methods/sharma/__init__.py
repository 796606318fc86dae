"""Sharma, Kalita and Das (2008): a lexicon of decompositions, and analysis of text in context."""

from morphdb.methods.sharma.segmenter import Segmenter
from morphdb.methods.sharma.settings import Settings

__all__ = ["Segmenter", "Settings"]
