{#
about: >
  One row per word and point in it where the vocabulary branches, because another word shares the
  stem and goes on with a different letter or none.
scope: temporary
key: [stem, ending]
#}
with splits as not materialized (
    select
        head as stem,
        tail as ending
    from {{ ref('corpus.cuts') }}
    union all
    select
        word as stem,
        '' as ending
    from {{ ref('corpus.words') }}
),

-- Sorted words branch only between neighbours, which is cheaper than grouping every beginning.
neighbours as (
    select
        word,
        lag(word) over (order by word) as previous
    from {{ ref('corpus.words') }}
),

shared as (
    select distinct
        left(
            word,
            list_position(
                list_transform(
                    range(1, length(word) + 1), lambda n: starts_with(previous, left(word, n))
                ),
                false
            ) - 1
        ) as stem
    from neighbours
),

forks as materialized (
    select
        stem,
        letters(stem) as stem_letters
    from shared
    where stem_letters >= least(
        {{ settings.sharma.pair_stem_letters }}, {{ settings.sharma.signature_stem_letters }}
    )
)

select
    splits.stem,
    splits.ending,
    forks.stem_letters
from splits
inner join forks on splits.stem = forks.stem
