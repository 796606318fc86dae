{#
about: >
  One row per cut of an item into two known halves, with the item or candidate affix, or both, that
  each half is.
scope: temporary
key: [item_id, cut]
#}
with places as (
    select
        item_id,
        item,
        frequency,
        band,
        cast(unnest(range(1, length(item))) as tinyint) as cut
    from {{ ref('chain.strings') }}
),

{% for half, side in [('head', 'prefix'), ('tail', 'suffix')] %}
    {{ side | safe }}es as (
        select * from {{ ref('chain.inventory') }}
        where side = {{ side }}
    ),

    {{ half | safe }}s as (
        select
            coalesce(strings.item, affixes.affix) as text,
            strings.item_id,
            strings.frequency,
            strings.band,
            strings.letters,
            affixes.affix_id
        from {{ ref('chain.strings') }} as strings
        full join {{ side | safe }}es as affixes on strings.item = affixes.affix
    ),
{% endfor %}

cuts as (
    select
        *,
        left(item, cut) as head,
        substr(item, cut + 1) as tail
    from places
)

select
    cuts.* exclude (cuts.item),
    heads.item_id as head_item_id,
    heads.frequency as head_frequency,
    heads.band as head_band,
    heads.letters as head_letters,
    heads.affix_id as prefix_id,
    tails.item_id as tail_item_id,
    tails.frequency as tail_frequency,
    tails.band as tail_band,
    tails.letters as tail_letters,
    tails.affix_id as suffix_id
from cuts
inner join tails on cuts.tail = tails.text and can_start_morph(tails.text)
inner join heads on cuts.head = heads.text
