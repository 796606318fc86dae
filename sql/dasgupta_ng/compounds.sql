{#
about: One row per way to read a word as two words, accepted or not.
scope: internal
key: [word, head]
columns:
  word: The whole.
  head: Its first part.
  tail: Its second part.
  accepted: Whether the word counts as their compound, and so is no root.
  reason: "Why not: frequency ratio or chance. Null if accepted."
#}
{% set method = settings.dasgupta_ng %}
with judged as (
    select
        splits.word,
        splits.base as head,
        tails.word as tail,
        case
            when splits.base_letters + tails.letters > 10 then null
            when splits.frequency > greatest(splits.base_frequency, tails.frequency)
                then 'frequency ratio'
            -- "car" + "pet": most strings this short are words.
            when {{ method.chance_test }} and head_luck.chance * tail_luck.chance >= 0.1
                then 'chance'
        end as reason
    from {{ ref('dasgupta_ng.splits') }} as splits
    inner join {{ ref('dasgupta_ng.vocabulary') }} as tails
        on splits.affix = tails.word and tails.is_base
    left join {{ ref('dasgupta_ng.chances') }} as head_luck
        on head_luck.side = 'suffix' and length(splits.base) = head_luck.base_length
    left join {{ ref('dasgupta_ng.chances') }} as tail_luck
        on tail_luck.side = 'prefix' and length(splits.affix) = tail_luck.base_length
    where splits.side = 'suffix' and {{ method.compounds }}
)

select
    word,
    head,
    tail,
    reason is null as accepted,
    reason
from judged
