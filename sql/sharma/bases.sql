{#
about: >
  One row per string that longer words of the lexicon are built on, with its own decomposition.
  Where they disagree on that, the one that most of them hold.
scope: internal
key: [form]
columns:
  form: A base with none or some of its suffixes. It need not be a word.
  suffixes: The suffixes within it.
  words: How many longer words are built on it.
#}
select
    held.form,
    held.suffixes,
    cast(sum(held.words) over (partition by held.form) as integer) as words
from {{ ref('sharma.extractions') }} as held
qualify row_number() over (partition by held.form order by held.words desc, held.suffixes asc) = 1
