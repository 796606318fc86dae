{#
about: >
  The E step. One row per step still in play, with its probability among its item's steps. `uses`
  is that times how far the item exists, and `chances` what `uses` would be had the step won.
scope: temporary
key: [item_id, kind, cut, parent_id]
#}
{% set weights = ref('chain.weights', round) %}
with bests as (
    select
        item_id,
        max(weight) as weight
    from {{ weights }}
    group by item_id
),

shares as materialized (
    select
        weights.* exclude (weights.weight),
        summable(weights.weight / bests.weight) as share
    from {{ weights }} as weights
    inner join bests on weights.item_id = bests.item_id
    {% if round >= 2 %}
        -- By now a step so far behind stays behind.
        where weights.kind = 'root' or weights.weight > 0.001 * bests.weight
    {% endif %}
),

totals as (
    select
        item_id,
        sum(share) as total,
        sum(if(kind = 'prefix', share, 0)) as prefixed,
        sum(if(kind = 'suffix', share, 0)) as suffixed
    from shares
    group by item_id
)

select
    shares.* exclude (shares.share, shares.existence),
    shares.share / totals.total as probability,
    summable(shares.existence * probability) as uses,
    -- A prefix and a suffix are no rivals: either may come off first.
    summable(
        shares.existence
        * (1 - if(shares.kind = 'suffix', totals.prefixed, totals.suffixed) / totals.total)
    ) as chances
from shares
inner join totals on shares.item_id = totals.item_id
