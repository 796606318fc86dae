{#
about: >
  The model of how roots are spelt: one row per trigram, with the log probability of its last
  letter after the other two, between a bigram's estimate and a trigram's.
scope: temporary
key: [trigram]
#}
with counts as (
    select
        trigrams.trigram,
        sum(families.root_uses) as uses
    from {{ ref('chain.trigrams') }} as trigrams
    inner join {{ ref('chain.families', round) }} as families on trigrams.item_id = families.item_id
    group by trigrams.trigram
),

margins as (
    select
        trigram,
        uses,
        (sum(uses) over (partition by right(trigram, 1)) + 0.1)
        / (sum(uses) over () + 1) as unigram,
        sum(uses) over (partition by right(trigram, 2)) as pairs,
        sum(uses) over (partition by substr(trigram, 2, 1)) as after_one,
        sum(uses) over (partition by left(trigram, 2)) as after_two,
        sum(least(uses, 1)) over (partition by left(trigram, 2)) as variety
    from counts
),

-- A trigram's first use is left out, or each root would vouch for its own spelling.
estimates as (
    select
        trigram,
        (pairs + unigram) / (after_one + 1) as bigram,
        (greatest(uses - 1, 0) + (5 + variety) * bigram) / (after_two + 5) as smoothed
    from margins
)

select
    trigram,
    summable(0.6 * ln(bigram) + 0.4 * ln(smoothed)) as log_probability
from estimates
