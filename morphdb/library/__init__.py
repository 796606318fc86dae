"""The public verbs, which `morphdb` exports and the commands call."""
