{#
about: One row per string that occurs with kept affixes, and how many.
scope: temporary
key: [base]
#}
with uses as (
    select head as base
    from {{ ref('dasgupta_ng.endings') }}
    union all
    select base
    from {{ ref('dasgupta_ng.kept_splits') }}
    where side = 'prefix'
)

select
    base,
    count(*) as affixes
from uses
group by base
