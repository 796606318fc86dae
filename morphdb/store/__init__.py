"""The lexicon file: opening it, describing it, and replacing it whole or not at all."""
