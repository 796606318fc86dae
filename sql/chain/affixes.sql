{#
about: One row per prefix or suffix that training kept in use.
key: [side, affix]
columns:
  side: prefix or suffix.
  affix: The affix.
  uses: How many words and bound stems it is expected to be the last step of.
  share: Its share of the uses of all affixes of its side.
  win_rate: Of the items that it could have made, the share that it did.
  joint: For a suffix that analyses cut into two, the code points of the first; otherwise null.
#}
select
    inventory.side,
    inventory.affix,
    weights.uses,
    weights.share,
    weights.win_rate,
    joints.joint
from {{ ref('chain.affix_weights', settings.chain.rounds - 1) }} as weights
inner join {{ ref('chain.inventory') }} as inventory on weights.affix_id = inventory.affix_id
left join {{ ref('chain.joints') }} as joints
    on inventory.affix = joints.suffix and inventory.side = 'suffix'
where weights.uses >= 0.5
