{#
about: One row per morph, role and method, with how widely it is used.
key: [method, morph, role]
columns:
  method: The method that found the morph.
  morph: The morph as it is spelt in words.
  role: prefix, root or suffix.
  words: How many distinct words hold it.
  tokens: How often those words occur.
#}
with uses as (
    select
        analyses.method,
        analyses.word,
        words.frequency,
        unnest(analyses.morphs) as morph,
        unnest(analyses.roles) as role
    from {{ ref('lexicon.analyses') }} as analyses
    inner join {{ ref('corpus.words') }} as words on analyses.word = words.word
),

-- A word that repeats a morph counts once.
distinct_uses as (
    select distinct
        method,
        word,
        frequency,
        morph,
        role
    from uses
)

select
    method,
    morph,
    role,
    count(*) as words,
    cast(sum(frequency) as bigint) as tokens
from distinct_uses
group by method, morph, role
