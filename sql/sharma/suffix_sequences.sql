{#
about: Stage 6 (Q). One row per sequence of one or more suffixes that follows a base.
key: [letters, suffixes]
columns:
  letters: The sequence written as one string.
  suffixes: Its suffixes in order.
  words: How many words are a base and this sequence.
  example: The first of those words in code point order.
#}
select
    array_to_string(suffixes, '') as letters,
    suffixes,
    count(*) as words,
    min(word) as example
from {{ ref('sharma.decompositions') }}
where length(suffixes) > 0
group by suffixes
