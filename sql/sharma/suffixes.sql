{#
about: Stage 6 (S2). One row per suffix of the final lexicon.
key: [suffix]
columns:
  suffix: The suffix. The second half of a common kind of compound counts as one.
  bases: How many different bases it follows, directly or after other suffixes.
  words: How many words hold it.
#}
with uses as (
    select
        base,
        unnest(list_distinct(suffixes)) as suffix
    from {{ ref('sharma.decompositions') }}
)

select
    suffix,
    count(distinct base) as bases,
    count(*) as words
from uses
group by suffix
