"""Text in, text out: look-up, output formats and batches."""
