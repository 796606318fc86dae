{#
about: >
  Stage 2, steps 1 to 4 (D). One row per way to write a word or hypothesised base as another one
  plus an initial suffix.
scope: temporary
key: [word, base]
#}
with places as (
    select
        base as word,
        unnest(range(1, length(base))) as place
    from {{ ref('sharma.hypothesised_bases') }}
),

matches as (
    select
        word,
        base,
        suffix
    from {{ ref('sharma.suffix_matches') }}
    union all
    select
        places.word,
        left(places.word, places.place) as base,
        initial.suffix
    from places
    inner join {{ ref('sharma.initial_suffixes') }} as initial
        on substr(places.word, places.place + 1) = initial.suffix
),

bases as (
    select
        counts.word as base,
        counts.frequency
    from {{ ref('sharma.phoneme_counts') }} as counts
    cross join {{ ref('sharma.thresholds') }} as thresholds
    where counts.phonemes >= thresholds.min_phonemes
    union all
    select
        base,
        null as frequency
    from {{ ref('sharma.hypothesised_bases') }}
)

select
    matches.word,
    matches.base,
    matches.suffix,
    bases.frequency is null as hypothesised
from matches
inner join bases on matches.base = bases.base
left join {{ ref('corpus.words') }} as words on matches.word = words.word
-- A word far commoner than its base is seldom made from it.
where
    {{ settings.sharma.max_frequency_ratio }} = 0
    or (words.frequency > {{ settings.sharma.max_frequency_ratio }} * bases.frequency) is not true
