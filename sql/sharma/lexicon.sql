{#
about: >
  Stage 3, step 3, and stage 6. One row per entry of the compacted lexicon. Every word of the corpus
  is an entry's base followed by none, the first few or all of its suffixes.
key: [base, suffixes]
columns:
  base: A base, which need not be a word.
  suffixes: A sequence of suffixes on it that no other entry continues.
#}
select
    own.base,
    own.suffixes
from {{ ref('sharma.decompositions') }} as own
anti join {{ ref('sharma.extractions') }} as held
    on own.word = held.form and own.suffixes = held.suffixes
