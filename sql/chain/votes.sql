{#
about: >
  One row per item and affix that it may end or begin with, with the odds that the item's
  children lend to that affix. If "walker" takes "s" and "'s", it likelier ends in "er".
scope: temporary
key: [item_id, affix_id]
#}
{% set posteriors = ref('chain.posteriors', round) %}
with children as materialized (
    select
        parent_id as item_id,
        kind,
        affix_id as outer_id,
        uses
    from {{ posteriors }}
    where affix_id is not null and uses > 0.1
),

own_affixes as materialized (
    select
        item_id,
        kind,
        affix_id,
        max(probability) > 0.5 as is_likely
    from {{ posteriors }}
    where affix_id is not null and item_id in (select children.item_id from children)
    group by item_id, kind, affix_id
),

-- Affix 0 stands for a parent with no affix on that side.
sequences as (
    select
        children.kind,
        coalesce(own_affixes.affix_id, 0) as inner_id,
        children.outer_id,
        sum(children.uses) as uses
    from children
    left join own_affixes
        on
            children.item_id = own_affixes.item_id
            and children.kind = own_affixes.kind
            and own_affixes.is_likely
    group by all
),

inners as (
    select
        kind,
        inner_id,
        sum(uses) as uses
    from sequences
    group by kind, inner_id
),

follows as (
    select
        inners.inner_id,
        outers.affix_id as outer_id,
        (coalesce(sequences.uses, 0) + 20 * outers.share) / (inners.uses + 20) as probability,
        outers.share
    from inners
    inner join {{ ref('chain.affix_weights', round) }} as outers on inners.kind = outers.kind
    left join sequences
        on inners.inner_id = sequences.inner_id and outers.affix_id = sequences.outer_id
)

select
    own_affixes.item_id,
    own_affixes.affix_id,
    exp(least(15, greatest(-15, {{ settings.chain.vote_power }} * sum(
        summable(children.uses * ln(coalesce(affixed.probability, bare.share) / bare.probability))
    )))) as odds
from own_affixes
inner join children on own_affixes.item_id = children.item_id and own_affixes.kind = children.kind
inner join follows as bare on children.outer_id = bare.outer_id and bare.inner_id = 0
left join follows as affixed
    on children.outer_id = affixed.outer_id and own_affixes.affix_id = affixed.inner_id
group by own_affixes.item_id, own_affixes.affix_id
