{#
about: One row per position in a wanted word, both edges included, with the head and tail there.
scope: temporary
key: [word_id, position]
#}
with positions as (
    select
        *,
        cast(length(word) as smallint) as letters,
        cast(unnest(range(length(word) + 1)) as smallint) as position
    from {{ ref('primed.subjects') }}
)

select
    word_id,
    position,
    letters - position as tail_length,
    is_new,
    frequency,
    cast(list_contains(cuts, position) as tinyint) as is_cut,
    cast(len(cuts) = 0 as tinyint) as is_whole,
    left(word, position) as head,
    substr(word, position + 1) as tail
from positions
