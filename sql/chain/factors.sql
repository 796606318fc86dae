{#
about: One row per number, other than a parent's, that weighs the steps of an unseen word.
scope: internal
key: [factor, name]
columns:
  factor: >
    kind or bound for a kind of step; band for a kind and a parent's band; prefix or suffix for an
    affix, alone or with the parent's letter beside it; letter for a trigram of a root.
  name: What the number is for, its parts joined by spaces.
  value: The number; for a trigram, a log probability.
#}
{% set chain = settings.chain %}
{% set last = chain.rounds - 1 %}
with affixes as (
    select
        weights.*,
        inventory.affix
    from {{ ref('chain.affix_weights', last) }} as weights
    inner join {{ ref('chain.inventory') }} as inventory on weights.affix_id = inventory.affix_id
    where weights.uses >= 0.5
)

select
    unnest(['kind', 'bound']) as factor,
    kind as name,
    unnest([weight, bound_factor]) as value
from {{ ref('chain.kind_weights', last) }}
union all
-- An unseen word is taken to be as rare as the rarest words.
select
    'band' as factor,
    kind || ' ' || parent_band as name,
    weight as value
from {{ ref('chain.band_weights', last) }}
where band = (select min(bands.band) from {{ ref('chain.band_weights', last) }} as bands)
union all
select
    kind as factor,
    affix as name,
    weight as value
from affixes
union all
select
    affixes.kind as factor,
    affixes.affix || ' ' || chr(edges.edge) as name,
    affixes.weight * pow(
        (edges.uses / affixes.share + 20) / (edges.edge_uses + 20), {{ chain.edge_power }}
    ) as value
from affixes
inner join {{ ref('chain.edge_counts', last) }} as edges on affixes.affix_id = edges.affix_id
union all
select
    'letter' as factor,
    trigram as name,
    log_probability as value
from {{ ref('chain.letter_costs', [last, 1] | min) }}
