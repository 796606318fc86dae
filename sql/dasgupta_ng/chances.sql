{#
about: One row per side and length, with how often cutting off a non-affix leaves a base by luck.
scope: temporary
key: [side, base_length]
#}
select
    exposures.side,
    exposures.base_length,
    -- A decimal, since it is summed. The 1 keeps a length seen once or twice short of certainty.
    cast(sum(exposures.bases) / (sum(exposures.words) + 1) as decimal(7, 6)) as chance
from {{ ref('dasgupta_ng.exposures') }} as exposures
left join {{ ref('dasgupta_ng.candidate_affixes') }} as candidates
    on exposures.side = candidates.side and exposures.affix = candidates.affix
where coalesce(candidates.bases, 0) < 10
group by exposures.side, exposures.base_length
