"""Files, archives, encodings and formats. Kept free of imports, since start-up time matters."""
