{#
about: >
  Stage 3, step 1. One row per partition point of a word in any of its decompositions. Uniting
  crAiT + o with crAi + To also decomposes the hypothesised crAiT.
scope: temporary
key: [word, point]
#}
with points as (
    select
        word,
        base,
        length(base) as point
    from {{ ref('sharma.consolidated_decompositions') }}
),

on_hypothesised_bases as (
    select
        points.word,
        points.base,
        points.point
    from points
    anti join {{ ref('corpus.words') }} as words on points.base = words.word
)

select
    word,
    point
from points
union
select
    shallower.base as word,
    deeper.point
from on_hypothesised_bases as shallower
inner join points as deeper on shallower.word = deeper.word and shallower.point > deeper.point
