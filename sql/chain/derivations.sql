{#
about: >
  One row per word or bound stem, with the last step that made it. Join parent to word to walk a
  family tree.
key: [word]
columns:
  word: A word of the corpus, or a bound stem that words may derive from.
  parent: What it is made from, spelt as it is alone; a compound's first part; null for a root.
  affix: The prefix or suffix added to the parent; otherwise null.
  kind: root, prefix, suffix or compound.
  probability: The probability of this step; chain.candidates has its rivals.
  other: A compound's second part; otherwise null.
  is_word: False for a bound stem, which the corpus never has alone.
#}
select
    candidates.word,
    candidates.parent,
    candidates.affix,
    candidates.kind,
    candidates.probability,
    candidates.other,
    words.word is not null as is_word
from {{ ref('chain.candidates') }} as candidates
left join {{ ref('corpus.words') }} as words on candidates.word = words.word
where candidates.is_chosen
