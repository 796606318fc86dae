{#
about: One row per frequency that a word has, on a scale that lists of any size share.
scope: internal
key: [frequency]
columns:
  frequency: A frequency.
  commonness: Minus the log of the share of words that are more frequent, ties counting half.
#}
select
    frequency,
    -ln((sum(count(*)) over (order by frequency desc) - count(*) / 2) / sum(count(*)) over ())
        as commonness
from {{ ref('corpus.words') }}
group by frequency
