{#
about: One row per way to cut a kept suffix into two kept suffixes, with the tests' verdict.
scope: temporary
key: [suffix, first]
#}
{% from 'dasgupta_ng/composite.jinja' import composite_verdict %}
with suffixes as (
    select
        affix,
        bases
    from {{ ref('dasgupta_ng.affixes') }}
    where side = 'suffix' and kept
),

places as (
    select
        *,
        unnest(range(1, length(affix))) as place
    from suffixes
)

select
    places.affix as suffix,
    firsts.affix as first,
    seconds.affix as second,
    coalesce(pairs.shared_bases, 0) / places.bases as similarity,
    {{ composite_verdict(settings.dasgupta_ng, 'places.bases') }} as reason
from places
inner join suffixes as firsts on left(places.affix, places.place) = firsts.affix
inner join suffixes as seconds on substr(places.affix, places.place + 1) = seconds.affix
left join {{ ref('dasgupta_ng.suffix_pairs') }} as pairs
    on places.affix = pairs.suffix and firsts.affix = pairs.other
