{#
about: One row per prefix or suffix that training kept in use.
key: [side, affix]
columns:
  side: prefix or suffix.
  affix: The affix.
  uses: How many words and bound stems it is expected to be the last step of.
  share: Its share of the uses of all affixes of its side.
  win_rate: Of the items that it could have made, the share that it did.
  joint: >
    Where analyses cut a long suffix that, as a word or stem, itself ends in a suffix, in code points;
    otherwise null.
#}
select
    inventory.side,
    inventory.affix,
    weights.uses,
    weights.share,
    weights.win_rate,
    own_steps.cut as joint
from {{ ref('chain.affix_weights', settings.chain.rounds - 1) }} as weights
inner join {{ ref('chain.inventory') }} as inventory on weights.affix_id = inventory.affix_id
left join {{ ref('chain.candidates') }} as own_steps
    on
        inventory.affix = own_steps.word
        and inventory.side = 'suffix'
        and length(inventory.affix) >= 4
        and own_steps.kind = 'suffix'
        and own_steps.is_chosen
where weights.uses >= 0.5
