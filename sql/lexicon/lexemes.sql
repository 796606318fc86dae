{#
about: One row per word, with the form that heads its inflections and its key for a search index.
key: [word]
columns:
  word: A word of the corpus.
  lexeme: The word of the corpus that stands for this one and its other inflections.
  key: What a search index should hold for the word. It merges more words than lexeme does.
#}
select
    word,
    lexeme,
    key
from {{ ref('lexemes.placings') }}
