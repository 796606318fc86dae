"""What all methods share: analyses, look-up in the lexicon, and segmenting text."""
