{#
about: One row per step that may have made a word or bound stem, if its probability is 0.005 or more.
key: [word, kind, cut, parent]
columns:
  word: A word of the corpus, or a bound stem that words derive from.
  kind: root, prefix, suffix or compound.
  cut: How many code points of the word lie before the joint; 0 for a root.
  parent: What the word is made from, spelt as it is alone; a compound's first part; null for a root.
  affix: The prefix or suffix; otherwise null.
  other: A compound's second part; otherwise null.
  probability: The probability of this step among the word's.
  is_chosen: Whether the word's analysis takes this step.
#}
select
    items.item as word,
    outcomes.kind,
    coalesce(outcomes.cut, 0) as cut,
    parents.item as parent,
    inventory.affix,
    others.item as other,
    outcomes.probability,
    outcomes.is_chosen
from {{ ref('chain.outcomes') }} as outcomes
inner join {{ ref('chain.strings') }} as items on outcomes.item_id = items.item_id
left join {{ ref('chain.strings') }} as parents on outcomes.parent_id = parents.item_id
left join {{ ref('chain.strings') }} as others on outcomes.other_id = others.item_id
left join {{ ref('chain.inventory') }} as inventory on outcomes.affix_id = inventory.affix_id
