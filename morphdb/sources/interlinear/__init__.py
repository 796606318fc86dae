"""The morpheme tier of FLEx, Toolbox and ELAN files, as gold words."""
