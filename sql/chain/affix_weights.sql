{#
about: >
  One row per affix in play. Its weight is its share of its side's uses, lowered if it seldom wins
  where it could apply: a letter that ends many words by chance does not.
scope: temporary
key: [affix_id]
#}
with counts as (
    select
        affix_id,
        kind,
        sum(uses) as uses,
        sum(if(rule_id is null, chances, 0)) as chances
    from {{ ref('chain.posteriors', round) }}
    where affix_id is not null
    group by affix_id, kind
)

select
    counts.affix_id,
    counts.kind,
    counts.uses,
    (counts.uses + 0.01) / sum(counts.uses + 1 / 128) over (partition by counts.kind) as share,
    least(1, (counts.uses + 0.1) / (counts.chances + 0.1)) as win_rate,
    share * pow(win_rate, {{ settings.chain.win_power }})
    {% if round == settings.chain.rounds - 1 %}
        * pow(win_rate / 0.4, {{ settings.chain.final_win_power }})
    {% endif %}
    -- Left alone, training takes suffixes apart letter by letter.
    * if(
        counts.kind = 'suffix' and length(inventory.affix) = 1,
        {{ settings.chain.letter_weight }}, 1
    ) as weight
from counts
inner join {{ ref('chain.inventory') }} as inventory on counts.affix_id = inventory.affix_id
