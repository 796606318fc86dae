{#
about: >
  One row per way to read a word as a root, changed in its last character, plus a kept suffix.
  The change is from `old` in the root to `new` in the allomorph.
scope: temporary
key: [word, suffix, root]
#}
{% set method = settings.dasgupta_ng %}
with roots as (
    select
        word as root,
        frequency,
        left(word, -1) as trunk
    from {{ ref('dasgupta_ng.plain_verdicts') }}
    where is_base and division is null
),

-- Suffixes of one letter seldom change a root, and match too much.
heads as (
    select
        word,
        head,
        suffix,
        left(head, -1) as trunk
    from {{ ref('dasgupta_ng.endings') }}
    where {{ method.orthographic_rules }} and length(suffix) > 1 and length(head) > 2
),

matches as (
    -- deni + al from deny
    select
        heads.*,
        roots.root,
        roots.frequency,
        'replacement' as kind,
        right(roots.root, 1) as old,
        right(heads.head, 1) as new
    from heads
    inner join roots on heads.trunk = roots.trunk
    where length(heads.trunk) > 2 and not starts_with(heads.word, roots.root)
    union all
    -- believ + ing from believe
    select
        heads.*,
        roots.root,
        roots.frequency,
        'deletion' as kind,
        right(roots.root, 1) as old,
        '' as new
    from heads
    inner join roots on heads.head = roots.trunk
    where not starts_with(heads.word, roots.root)
    union all
    -- stopp + ed from stop. Doubling is one rule whatever the letter, or each would be too rare.
    select
        heads.*,
        roots.root,
        roots.frequency,
        if(right(heads.head, 1) = right(roots.root, 1), 'doubling', 'insertion') as kind,
        '' as old,
        if(kind = 'doubling', '', right(heads.head, 1)) as new
    from heads
    inner join roots on heads.trunk = roots.root
)

select
    matches.word,
    matches.head as allomorph,
    matches.suffix,
    matches.root,
    matches.kind,
    matches.old,
    matches.new,
    words.teaches,
    words.frequency / matches.frequency as wrfr,
    {{ method.suffix_wrfr }} = 0 or wrfr < {{ method.suffix_wrfr }} as is_rare_enough
from matches
inner join {{ ref('dasgupta_ng.vocabulary') }} as words on matches.word = words.word
-- "police" + "m" + "an" is no insertion, where "man" is a suffix.
anti join {{ ref('dasgupta_ng.affixes') }} as longer
    on
        matches.new || matches.suffix = longer.affix
        and matches.kind = 'insertion' and longer.side = 'suffix' and longer.kept
