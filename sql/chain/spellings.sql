{#
about: One row per item, with the probability of its spelling under the model of roots.
scope: temporary
key: [item_id]
#}
select
    trigrams.item_id,
    -- The floor keeps products of the longest words' weights above zero.
    exp(greatest(sum(costs.log_probability), -300)) as spelling
from {{ ref('chain.trigrams') }} as trigrams
inner join {{ ref('chain.letter_costs', round) }} as costs on trigrams.trigram = costs.trigram
group by trigrams.item_id
