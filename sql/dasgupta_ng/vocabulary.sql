{#
about: One row per word, with whether it takes part in learning and whether it may be a base.
scope: temporary
key: [word]
#}
{% set method = settings.dasgupta_ng %}
-- A small corpus, or a list without counts, cannot spare its rare words.
with floors as (
    select if(count(*) >= 5000, {{ method.min_frequency }}, 1) as min_frequency
    from {{ ref('corpus.words') }}
    where frequency >= {{ method.min_frequency }}
),

measured as (
    select
        words.word,
        words.frequency,
        floors.min_frequency,
        letters(words.word) as letters
    from {{ ref('corpus.words') }} as words
    cross join floors
)

select
    word,
    frequency,
    letters,
    frequency >= min_frequency as teaches,
    case
        when letters < {{ method.min_root_length }} then false
        -- Most rare words of the least length are fragments and initials.
        when letters = {{ method.min_root_length }} and min_frequency > 1
            then frequency >= 3 * min_frequency
        else teaches
    end as is_base
from measured
