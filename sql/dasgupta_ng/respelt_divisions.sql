{#
about: >
  One row per way to cut a kept suffix into two, the first changed by a kept rule ("liness" is
  "ly" + "ness"), with the tests' verdict.
scope: temporary
key: [suffix, first, underlying]
#}
{% from 'dasgupta_ng/composite.jinja' import composite_verdict %}
with suffixes as (
    select
        affix,
        bases
    from {{ ref('dasgupta_ng.affixes') }}
    where side = 'suffix' and kept
),

changed as (
    select
        wholes.affix as suffix,
        wholes.bases,
        rules.suffix as second,
        left(wholes.affix, -length(rules.suffix)) as first,
        case rules.kind
            when 'doubling' then if(first[-1] = first[-2], left(first, -1), null)
            else
                if(
                    ends_with(first, rules.new),
                    left(first, length(first) - length(rules.new)) || rules.old,
                    null
                )
        end as underlying
    from suffixes as wholes
    inner join {{ ref('dasgupta_ng.orthographic_rules') }} as rules
        on ends_with(wholes.affix, rules.suffix) and wholes.affix <> rules.suffix and rules.kept
)

select
    changed.suffix,
    changed.first,
    changed.underlying,
    changed.second,
    coalesce(pairs.shared_bases, 0) / changed.bases as similarity,
    {{ composite_verdict(settings.dasgupta_ng, 'changed.bases') }} as reason
from changed
inner join suffixes as firsts on changed.underlying = firsts.affix
inner join suffixes as seconds on changed.second = seconds.affix
left join {{ ref('dasgupta_ng.suffix_pairs') }} as pairs
    on changed.suffix = pairs.suffix and changed.underlying = pairs.other
