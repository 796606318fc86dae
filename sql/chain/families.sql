{#
about: >
  One row per item that is a word or some step's parent. `children` is its expected number of
  them, and `inside` the weight of its own best step, which lets a parent be new.
scope: temporary
key: [item_id]
#}
{% set posteriors = ref('chain.posteriors', round) %}
with parenthoods as (
    select
        parent_id as item_id,
        uses
    from {{ posteriors }}
    where parent_id is not null
    union all
    select
        other_id as item_id,
        uses
    from {{ posteriors }}
    where other_id is not null
),

children as (
    select
        item_id,
        sum(uses) as children
    from parenthoods
    group by item_id
),

own_steps as (
    select
        item_id,
        max(inside) as inside,
        max(if(kind = 'root', probability, 0)) as root_probability
    from {{ posteriors }}
    group by item_id
)

select
    strings.item_id,
    strings.frequency,
    coalesce(children.children, 0) as children,
    if(strings.frequency > 0, 1, least(1, children.children)) as existence,
    own_steps.inside,
    summable(own_steps.root_probability * existence) as root_uses,
    -- Being a word counts as having children. One child alone is no sign of a bound stem.
    coalesce(children.children, 0) + if(
        strings.frequency > 0,
        {{ settings.chain.word_support }} * (1 + ln(greatest(strings.frequency, 1))),
        -{{ settings.chain.stem_discount }}
    ) as support
from {{ ref('chain.strings') }} as strings
inner join own_steps on strings.item_id = own_steps.item_id
left join children on strings.item_id = children.item_id
where strings.frequency > 0 or children.item_id is not null
