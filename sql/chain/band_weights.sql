{#
about: >
  One row per kind of step, frequency band of the parent and band of the word, with the probability
  of the last given the others: a soft word-root frequency ratio.
scope: temporary
key: [kind, parent_band, band]
#}
select
    kind,
    parent_band,
    band,
    (sum(uses) + 1) / (sum(sum(uses)) over (partition by kind, parent_band) + 8) as weight
from {{ ref('chain.posteriors', round) }}
where band > 0
group by kind, parent_band, band
