{#
about: One row per word or bound stem, with what an unseen word needs to know of it as a parent.
scope: internal
key: [item]
columns:
  item: A word or bound stem of chain.derivations.
  band: Its frequency band; 0 if it is no word.
  probability: Its probability of being picked as a parent.
#}
{% set chain = settings.chain %}
select
    strings.item,
    strings.band,
    {{ 1 - chain.new_parents }} * greatest(weights.support, 0) ** 2 / kinds.total_support
    + {{ chain.new_parents }} * weights.inside as probability
from {{ ref('chain.root_weights', chain.rounds - 1) }} as weights
inner join {{ ref('chain.strings') }} as strings on weights.item_id = strings.item_id
inner join {{ ref('chain.kind_weights', chain.rounds - 1) }} as kinds on kinds.kind = 'root'
semi join {{ ref('chain.outcomes') }} as outcomes on weights.item_id = outcomes.item_id
