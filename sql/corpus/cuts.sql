{#
about: One row per place where a word may be cut, with the two halves.
scope: temporary
key: [word, head]
#}
with places as (
    select
        word,
        unnest(range(1, length(word))) as place
    from {{ ref('corpus.words') }}
)

select
    word,
    left(word, place) as head,
    substr(word, place + 1) as tail
from places
where can_start_morph(tail)
