"""The page on which a user corrects words, and the server behind it."""
