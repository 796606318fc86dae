{#
about: >
  One row per morph of chain's or of the user's, with how it is used. This gives morphs their roles.
scope: internal
key: [morph]
columns:
  morph: The morph as it is spelt in words.
  prefixes: How often it is a prefix. Each use that the user gives counts a million times.
  roots: How often a root.
  suffixes: How often a suffix.
  is_word: Whether it occurs alone, or is given as a root.
#}
with given as (
    select
        unnest(words.morphs) as morph,
        unnest(labels.roles) as role
    from {{ ref('taught.words') }} as words
    inner join {{ ref('taught.labels') }} as labels on words.word = labels.word
    where labels.roles is not null
    union all
    select
        form as morph,
        if(kind = 'whole', 'root', kind) as role
    from {{ ref('taught.facts') }}
    where kind not in ('not prefix', 'not suffix')
),

uses as (
    select
        string as morph,
        prefixes,
        roots,
        suffixes,
        frequency > 0 as is_word
    from {{ ref('taught.strings') }}
    where prefixes + roots + suffixes > 0
    union all
    select
        morph,
        if(role = 'prefix', 1000000, 0) as prefixes,
        if(role = 'root', 1000000, 0) as roots,
        if(role = 'suffix', 1000000, 0) as suffixes,
        role = 'root' as is_word
    from given
)

select
    morph,
    cast(sum(prefixes) as bigint) as prefixes,
    cast(sum(roots) as bigint) as roots,
    cast(sum(suffixes) as bigint) as suffixes,
    bool_or(is_word) as is_word
from uses
group by morph
