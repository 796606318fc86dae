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
    select sum(summable(greatest(support, 0) ** 2)) as total_support
    from {{ ref('chain.families', round) }}
)

select
    counts.kind,
    counts.uses,
    (counts.uses + 1) / sum(counts.uses + 1) over () * case counts.kind
        when 'root' then 1
        when 'suffix' then {{ settings.chain.suffix_weight }}
        else {{ settings.chain.prefix_weight }}
    end as weight,
    pow(
        (counts.bound_uses + 1) / (counts.uses + 2) / 0.3, {{ settings.chain.bound_power }}
    )
    {% if round == settings.chain.rounds - 1 %}
        * {{ settings.chain.final_bound_weight }}
    {% endif %} as bound_factor,
    parents.total_support
from counts
cross join parents
