{#
about: One row per distinct word of the corpus, in its stored spelling.
key: [word]
columns:
  word: The word, normalised and in lower case.
  frequency: How often it occurs in all documents together.
#}
select
    word,
    cast(sum(frequency) as bigint) as frequency
from {{ ref('corpus.document_words') }}
group by word
