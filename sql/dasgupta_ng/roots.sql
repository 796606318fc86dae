{#
about: One row per candidate root, kept or not. Every word is one, and so are some unseen strings.
key: [root]
columns:
  root: The string.
  kind: word, or unseen for a root that is known by its suffixes and is absent or rare alone.
  frequency: How often it occurs alone.
  suffixes: How many kept suffixes follow it in some word.
  kept: Whether the method uses it as a root.
  reason: >
    Why not. The word divides: suffix, prefix, compound, spelling change or unseen root. Or it is
    rare or short, or is an unseen string with too few suffixes. Null if kept.
#}
with respelt as (
    select distinct word
    from {{ ref('dasgupta_ng.allomorphs') }}
    where kept
),

paradigms as (
    select
        root,
        unnest(suffixes) as suffix
    from {{ ref('dasgupta_ng.unseen_roots') }}
    where kept
),

on_unseen_roots as (
    select distinct root || suffix as word
    from paradigms
),

words as (
    select
        verdicts.word,
        verdicts.frequency,
        case
            when verdicts.division is not null then verdicts.division
            when respelt.word is not null then 'spelling change'
            when on_unseen_roots.word is not null then 'unseen root'
            when not verdicts.is_base then 'rare or short'
        end as reason
    from {{ ref('dasgupta_ng.plain_verdicts') }} as verdicts
    left join respelt on verdicts.word = respelt.word
    left join on_unseen_roots on verdicts.word = on_unseen_roots.word
),

candidates as (
    select
        coalesce(words.word, unseen.root) as root,
        if(unseen.kept or words.word is null, 'unseen', 'word') as kind,
        coalesce(words.frequency, 0) as frequency,
        case
            when unseen.kept then null
            when words.word is null then 'too few suffixes'
            else words.reason
        end as reason
    from words
    full join {{ ref('dasgupta_ng.unseen_roots') }} as unseen on words.word = unseen.root
)

select
    candidates.root,
    candidates.kind,
    candidates.frequency,
    coalesce(counts.suffixes, 0) as suffixes,
    candidates.reason is null as kept,
    candidates.reason
from candidates
left join {{ ref('dasgupta_ng.suffix_counts') }} as counts on candidates.root = counts.head
