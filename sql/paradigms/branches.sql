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

forks as (
    select
        stem,
        letters(stem) as stem_letters
    from splits
    group by stem
    having min(unicode(ending)) < max(unicode(ending))
)

select
    splits.stem,
    splits.ending,
    forks.stem_letters
from splits
inner join forks on splits.stem = forks.stem
where
    forks.stem_letters
    >= least({{ settings.sharma.pair_stem_letters }}, {{ settings.sharma.signature_stem_letters }})
