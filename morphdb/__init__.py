"""Learn prefixes, roots and suffixes from raw text, into one DuckDB file."""

__version__ = "0.1.0"
