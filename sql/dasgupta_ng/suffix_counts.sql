{#
about: One row per string that kept suffixes follow, and how many do.
scope: temporary
key: [head]
#}
select
    head,
    count(*) as suffixes
from {{ ref('dasgupta_ng.endings') }}
group by head
