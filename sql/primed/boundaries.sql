{#
about: One row per position in a word where a cut has a probability of 0.02 or more.
key: [word, position]
columns:
  word: A word of the corpus.
  position: How many code points lie before the cut.
  probability: How likely a boundary is there. The word is cut where it is above one half.
#}
select *
from {{ ref('primed.chances') }}
where can_start_morph(substr(word, position + 1))
