{#
about: One row per spelling rule in play, with its expected uses.
scope: temporary
key: [rule_id]
#}
select
    rule_id,
    sum(uses) as uses
from {{ ref('chain.posteriors', round) }}
where rule_id is not null
group by rule_id
