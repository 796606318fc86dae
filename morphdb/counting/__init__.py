"""From sources to word counts, in DuckDB or on Spark."""
