{#
about: One row per item in play, with its family and its weight as a root.
scope: temporary
key: [item_id]
#}
select
    families.item_id,
    families.frequency,
    families.children,
    families.existence,
    families.support,
    spellings.spelling * kinds.weight as root_weight,
    coalesce(families.inside, root_weight) as inside
from {{ ref('chain.families', round) }} as families
-- The spelling model is costly to fit and settles early, so it is refitted only once.
inner join {{ ref('chain.spellings', [round, 1] | min) }} as spellings
    on families.item_id = spellings.item_id
inner join {{ ref('chain.kind_weights', round) }} as kinds on kinds.kind = 'root'
