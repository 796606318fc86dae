{#
about: >
  One row per cut of an item that leaves another item on one side at least, with the item or
  candidate affix that each half is.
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

cuts as (
    select
        *,
        left(item, cut) as head,
        substr(item, cut + 1) as tail
    from places
),

divided as (
    select
        cuts.item_id,
        cuts.frequency,
        cuts.band,
        cuts.cut,
        cuts.head,
        cuts.tail,
        {% for half in ['head', 'tail'] %}
            {% for column in ['item_id', 'frequency', 'band', 'letters'] %}
                {{ half | safe }}s.{{ column | safe }} as {{ (half ~ '_' ~ column) | safe }},
            {% endfor %}
        {% endfor %}
        prefixes.affix_id as prefix_id,
        suffixes.affix_id as suffix_id
    from cuts
    left join {{ ref('chain.strings') }} as heads on cuts.head = heads.item
    left join {{ ref('chain.strings') }} as tails on cuts.tail = tails.item
    left join {{ ref('chain.inventory') }} as prefixes
        on cuts.head = prefixes.affix and prefixes.side = 'prefix'
    left join {{ ref('chain.inventory') }} as suffixes
        on cuts.tail = suffixes.affix and suffixes.side = 'suffix'
)

select *
from divided
where
    (
        (suffix_id is not null and head_item_id is not null)
        or (prefix_id is not null and tail_item_id is not null)
        or (head_letters >= 3 and tail_letters >= 3)
    )
    and can_start_morph(tail)
