{#
about: One row per item in play, with its probability as a root's spelling and as a parent.
scope: temporary
key: [item_id]
#}
{% set families = ref('chain.families', round) %}
with spelt as (
    select
        trigrams.item_id,
        -- The floor keeps products of the longest words' weights above zero.
        exp(greatest(sum(costs.log_probability), -300)) as spelling
    from {{ ref('chain.trigrams') }} as trigrams
    inner join {{ ref('chain.letter_costs', round) }} as costs on trigrams.trigram = costs.trigram
    group by trigrams.item_id
),

root_kind as (
    select weight
    from {{ ref('chain.kind_weights', round) }}
    where kind = 'root'
)

select
    families.item_id,
    families.frequency,
    families.children,
    families.existence,
    families.support,
    spelt.spelling * root_kind.weight as root_weight,
    coalesce(families.inside, root_weight) as inside
from {{ families }} as families
inner join spelt on families.item_id = spelt.item_id
cross join root_kind
