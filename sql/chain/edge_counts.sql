{#
about: >
  One row per affix and the parent's letter beside it, with how often they meet, and how often any
  affix of that side meets that letter.
scope: temporary
key: [affix_id, edge]
#}
select
    affix_id,
    edge,
    sum(uses) as uses,
    sum(sum(uses)) over (partition by kind, edge) as edge_uses
from {{ ref('chain.posteriors', round) }}
where affix_id is not null
group by affix_id, kind, edge
