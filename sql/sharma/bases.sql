{#
about: >
  One row per string that longer words of the lexicon are built on, with its own decomposition. Where
  they disagree on that, the one that most of them hold.
scope: internal
key: [form]
columns:
  form: A base with none or some of its suffixes. It need not be a word.
  suffixes: The suffixes within it.
  words: How many longer words are built on it.
#}
select
    form,
    suffixes,
    cast(sum(words) over (partition by form) as integer) as words
from {{ ref('sharma.extractions') }} as held
qualify row_number() over (partition by form order by held.words desc, suffixes asc) = 1
