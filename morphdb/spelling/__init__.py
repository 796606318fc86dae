"""What a word is, its stored form, and where it may be cut."""
