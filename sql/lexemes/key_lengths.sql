{#
about: >
  A single row, with the most code points that a search key keeps: five, or fewer in a script whose
  letters say more.
scope: internal
key: [key_length]
columns:
  key_length: The length.
#}
with letters as (
    select unnest(string_split(word, '')) as letter
    from {{ ref('lexemes.sample') }}
)

-- Five letters of an alphabet hold about 22 bits.
select cast(ceil(22 / greatest(round(entropy(letter), 3), 4.5)) as integer) as key_length
from letters
