{#
about: One row per morph in chain's analyses, with how chain uses it. This gives morphs their roles.
scope: internal
key: [morph]
columns:
  morph: The morph as it is spelt in words.
  prefixes: How often it is a prefix, in distinct words.
  roots: How often a root.
  suffixes: How often a suffix.
  is_word: Whether it occurs alone.
#}
with uses as (
    select
        unnest(morphs) as morph,
        unnest(roles) as role
    from {{ ref('chain.analyses') }}
),

counts as (
    select
        morph,
        cast(count_if(role = 'prefix') as integer) as prefixes,
        cast(count_if(role = 'root') as integer) as roots,
        cast(count_if(role = 'suffix') as integer) as suffixes
    from uses
    group by morph
)

select
    counts.*,
    words.word is not null as is_word
from counts
left join {{ ref('corpus.words') }} as words on counts.morph = words.word
