{#
about: >
  Stage 3, step 2 (D2). One row per part of a corpus word after its base, once each base has been
  replaced by its own decomposition for as long as it has one.
scope: temporary
key: [word, point]
#}
with recursive points (word, point) as (
    select
        unified.word,
        unified.point
    from {{ ref('sharma.unified_decompositions') }} as unified
    semi join {{ ref('corpus.words') }} as words on unified.word = words.word

    union

    select
        points.word,
        unified.point
    from points
    inner join {{ ref('sharma.unified_decompositions') }} as unified
        on left(points.word, points.point) = unified.word
)

select
    word,
    point,
    word[point + 1:lead(point, 1, -1) over (partition by word order by point)] as part
from points
