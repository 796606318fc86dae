{#
about: One row per letter of an item, and one for its end, with the two before it. Spaces pad it.
scope: temporary
#}
with places as (
    select
        item_id,
        '  ' || item || ' ' as padded,
        unnest(range(1, length(item) + 2)) as place
    from {{ ref('chain.strings') }}
)

select
    item_id,
    substr(padded, place, 3) as trigram
from places
