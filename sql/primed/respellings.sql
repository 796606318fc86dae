{#
about: One row per pair of morphs in which chain mostly takes the first for another spelling.
scope: internal
key: [morph, next_morph]
columns:
  morph: A morph, as deni.
  next_morph: The one after it, as al.
  underlying: The first morph before the change, as deny.
#}
with pairs as (
    select
        unnest(morphs) as morph,
        unnest(list_slice(morphs, 2, -1)) as next_morph,
        unnest(underlying) as form
    from {{ ref('chain.analyses') }}
),

commonest as (
    select
        morph,
        next_morph,
        form
    from pairs
    where next_morph is not null
    group by morph, next_morph, form
    qualify row_number() over (partition by morph, next_morph order by count(*) desc, form) = 1
)

select
    morph,
    next_morph,
    form as underlying
from commonest
where form <> morph
