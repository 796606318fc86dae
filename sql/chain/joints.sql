{#
about: >
  One row per suffix that is two suffixes, the first of three code points or more: over half of
  its stems take the first alone too. Training keeps such a pair whole when it is common.
scope: temporary
key: [suffix]
#}
with suffixes as (
    select inventory.affix
    from {{ ref('chain.affix_weights', settings.chain.rounds - 1) }} as weights
    inner join {{ ref('chain.inventory') }} as inventory on weights.affix_id = inventory.affix_id
    where inventory.side = 'suffix' and weights.uses >= 0.5
),

divisions as (
    select
        firsts.affix || seconds.affix as suffix,
        length(firsts.affix) as joint
    from suffixes as firsts
    cross join suffixes as seconds
    semi join suffixes as wholes on firsts.affix || seconds.affix = wholes.affix
    where length(firsts.affix) >= 3
),

shares as (
    select
        divisions.suffix,
        divisions.joint,
        count(shorter.word) / (count(*) + 2) as share
    from divisions
    inner join {{ ref('chain.candidates') }} as steps
        on divisions.suffix = steps.affix and steps.kind = 'suffix' and steps.is_chosen
    left join {{ ref('chain.candidates') }} as shorter
        on left(steps.word, steps.cut + divisions.joint) = shorter.word and shorter.is_chosen
    group by divisions.suffix, divisions.joint
)

select
    suffix,
    first(joint order by share desc, joint asc) as joint
from shares
where share > 0.5
group by suffix
