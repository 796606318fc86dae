{#
about: >
  One row per possible last step in making an item, with a first guess at its weight. A root has
  no parent; a compound's second part is `other_id`; `edge` is the parent's letter beside the affix.
scope: temporary
key: [item_id, kind, cut, parent_id]
#}
with affixings as (
    select
        item_id,
        'suffix' as kind,
        cut,
        head_item_id as parent_id,
        suffix_id as affix_id,
        cast(null as integer) as rule_id,
        unicode(right(head, 1)) as edge,
        band,
        head_band as parent_band,
        if(head_frequency = 0, 0.5, if(frequency < 10 * head_frequency, 1, 0.01)) as trust
    from {{ ref('chain.divisions') }}
    where suffix_id is not null and head_item_id is not null and cut >= 2
    union all
    select
        item_id,
        'prefix' as kind,
        cut,
        tail_item_id as parent_id,
        prefix_id as affix_id,
        null as rule_id,
        unicode(tail) as edge,
        band,
        tail_band as parent_band,
        if(tail_frequency = 0, 0.5, if(frequency < 2 * tail_frequency, 1, 0)) as trust
    from {{ ref('chain.divisions') }}
    where prefix_id is not null and tail_item_id is not null and length(tail) >= 2
    union all
    select
        item_id,
        'suffix' as kind,
        cut,
        parent_id,
        affix_id,
        rule_id,
        unicode(last_letter) as edge,
        band,
        parent_band,
        if(frequency < 10 * parent_frequency, 0.02, 0) as trust
    from {{ ref('chain.respellings') }}
)

select
    affixings.* exclude (affixings.trust),
    cast(null as integer) as other_id,
    cast(affixings.trust * inventory.bases as double) as guess
from affixings
inner join {{ ref('chain.inventory') }} as inventory on affixings.affix_id = inventory.affix_id
union all by name
select
    item_id,
    'compound' as kind,
    cut,
    head_item_id as parent_id,
    tail_item_id as other_id,
    band,
    head_band as parent_band,
    if(frequency < least(head_frequency, tail_frequency), 10, 0) as guess
from {{ ref('chain.divisions') }}
where head_letters >= 3 and tail_letters >= 3 and head_frequency + tail_frequency > 0
union all by name
select
    item_id,
    'root' as kind,
    band,
    cast(0 as tinyint) as parent_band,
    3 as guess
from {{ ref('chain.strings') }}
