{#
about: One row per way to see a word as a core in a frame, which is a beginning and an ending.
scope: inline
key: [word, beginning, ending]
#}
with starts as (
    select beginning from {{ ref('lexemes.beginnings') }}
    union all
    select '' as beginning
),

sizes as (
    select
        subjects.word,
        subjects.frequency,
        subjects.is_sampled,
        starts.beginning,
        substr(subjects.word, length(starts.beginning) + 1) as rest,
        -- From U+3400 on, most letters are syllables or ideographs, and can be a core alone.
        if(unicode(rest) >= 13312, 1, 2) as shortest,
        unnest(range(greatest(shortest, length(rest) - 10), length(rest) + 1)) as size
    from {{ ref('lexemes.subjects') }} as subjects
    inner join starts on starts_with(subjects.word, starts.beginning)
)

select
    word,
    frequency,
    is_sampled,
    beginning,
    left(rest, size) as core,
    substr(rest, size + 1) as ending,
    -- Chance makes many pairs of words with a short core, so those have no edge and stand apart.
    if(size > shortest, substr(rest, size, 1), '') as edge
from sizes
