{#
about: One row per word, with what divides it before spelling changes are known; null if nothing.
scope: temporary
key: [word]
#}
with divisions as (
    select
        word,
        side as division
    from {{ ref('dasgupta_ng.attachments') }}
    where accepted
    union all
    select
        word,
        'compound' as division
    from {{ ref('dasgupta_ng.compounds') }}
    where accepted
),

-- A suffix outranks a prefix, and that a compound, as the alphabet happens to have it.
foremost as (
    select
        word,
        max(division) as division
    from divisions
    group by word
)

select
    vocabulary.word,
    vocabulary.frequency,
    vocabulary.is_base,
    foremost.division
from {{ ref('dasgupta_ng.vocabulary') }} as vocabulary
left join foremost on vocabulary.word = foremost.word
