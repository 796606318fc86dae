{#
about: One row per change that a suffix makes to the last character of its parent.
key: [suffix, change, old_letter, new_letter]
columns:
  suffix: The suffix.
  change: drop, replace or double.
  old_letter: The character dropped or replaced; empty for double.
  new_letter: What replaces it; otherwise empty.
  uses: How many words it is expected to have made.
  example: The word that likeliest shows it.
  example_parent: That word's parent.
#}
with rules as (
    select distinct
        rule_id,
        change,
        old_letter,
        new_letter
    from {{ ref('chain.respellings') }}
),

examples as (
    select
        outcomes.rule_id,
        outcomes.affix_id,
        items.item as example,
        parents.item as example_parent
    from {{ ref('chain.outcomes') }} as outcomes
    inner join {{ ref('chain.strings') }} as items on outcomes.item_id = items.item_id
    inner join {{ ref('chain.strings') }} as parents on outcomes.parent_id = parents.item_id
    where outcomes.rule_id is not null
    qualify row_number() over (
        partition by outcomes.rule_id
        order by round(outcomes.probability, 1) desc, items.frequency desc, items.item asc
    ) = 1
)

select
    inventory.affix as suffix,
    rules.change,
    rules.old_letter,
    rules.new_letter,
    counts.uses,
    examples.example,
    examples.example_parent
from rules
inner join {{ ref('chain.rule_counts', settings.chain.rounds - 1) }} as counts
    on rules.rule_id = counts.rule_id
inner join examples on rules.rule_id = examples.rule_id
inner join {{ ref('chain.inventory') }} as inventory on examples.affix_id = inventory.affix_id
where counts.uses > 1
