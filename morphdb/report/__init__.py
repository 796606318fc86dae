"""One offline page about a lexicon: `sections` runs the queries, `page` fills the template."""
