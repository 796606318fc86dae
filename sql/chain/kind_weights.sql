{#
about: >
  One row per kind of step, with its share of all steps. `bound_factor` weighs a parent that is no
  word: it is high where most parents are bound stems, and low where most are words.
scope: temporary
key: [kind]
#}
with counts as (
    select
        kind,
        sum(uses) as uses,
        sum(if(parent_band = 0, uses, 0)) as bound_uses
    from {{ ref('chain.posteriors', round) }}
    group by kind
),

parents as (
    select sum(summable(pow(greatest(support, 0), {{ settings.chain.hub_power }}))) as total_support
    from {{ ref('chain.families', round) }}
)

select
    counts.kind,
    counts.uses,
    -- Stripping a suffix first can explain the same word, so a prefix's count runs low.
    (counts.uses + 1) / sum(counts.uses + 1) over ()
    * if(counts.kind = 'prefix', {{ settings.chain.prefix_weight }}, 1) as weight,
    pow(
        (counts.bound_uses + 1) / (counts.uses + 2) / 0.3, {{ settings.chain.bound_power }}
    ) as bound_factor,
    parents.total_support
from counts
cross join parents
