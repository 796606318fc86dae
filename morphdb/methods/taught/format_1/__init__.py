"""Reads the model in a lexicon of format 1, which must keep giving the answers that it gave.

Nothing here learns, and nothing here may change. `teach` and `build` replace such a model.
"""

from morphdb.methods.taught.format_1.segmenter import Segmenter

# Only that model has this table.
MARK = "internal.taught_respellings"

__all__ = ["MARK", "Segmenter"]
