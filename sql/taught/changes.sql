{#
about: >
  One row per pair of morphs in which the first stands for another spelling: as the taught words
  mostly have it, or else as chain does.
scope: internal
key: [morph, next_morph]
columns:
  morph: A morph, as deni.
  next_morph: The one after it, as al.
  underlying: The first morph before the change, as deny.
#}
with given as (
    select
        unnest(words.morphs) as morph,
        unnest(list_slice(words.morphs, 2, -1)) as next_morph,
        unnest(labels.underlying) as underlying
    from {{ ref('taught.words') }} as words
    inner join {{ ref('taught.labels') }} as labels on words.word = labels.word
    where labels.underlying is not null
),

votes as (
    select
        morph,
        next_morph,
        underlying,
        count(*) as uses
    from given
    where next_morph is not null
    group by morph, next_morph, underlying
    union all
    select
        morph,
        next_morph,
        underlying,
        0 as uses
    from {{ ref('primed.respellings') }}
)

select
    morph,
    next_morph,
    underlying
from votes
qualify
    row_number() over (partition by morph, next_morph order by uses desc, underlying asc) = 1
    and underlying <> morph
