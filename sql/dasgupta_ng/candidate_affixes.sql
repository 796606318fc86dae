{#
about: One row per string that turns a word into another, scored by either metric.
scope: temporary
key: [side, affix]
#}
with weighted as (
    select
        side,
        affix,
        {% if settings.dasgupta_ng.metric == 'strength' %}
            -- "scholars" takes nothing but "hip", so it does little for it.
            count(*) over (partition by base) as weight
        {% else %}
            1 as weight
        {% endif %}
    from {{ ref('dasgupta_ng.splits') }}
    where teaches
)

select
    side,
    affix,
    count(*) as bases,
    cast(sum(weight) * letters(affix) as bigint) as score
from weighted
group by side, affix
