{#
about: One row per string that an analysis may use, with all that ranking needs to know of it.
scope: internal
key: [piece]
columns:
  piece: The string.
  prefix_strength: Its bases times its letters; null if it is no prefix.
  root_strength: Its suffixes times its letters; null if it is no root or allomorph.
  suffix_strength: Its bases times its letters; null if it is no suffix.
  standing: For a root, what may follow. free (anything), bound (a suffix) or respelt (its triggers).
  triggers: For an allomorph, the suffixes before which a rule gives it.
  sources: For each trigger, the root that it comes from.
  parts: For a suffix, the simple suffixes in it.
  underlying: The parts before any spelling change.
  follows_guess: Whether the suffix is reliable enough to cut off a root that is not known.
#}
-- An allomorph seen before one suffix serves before every suffix that has the same rule.
with triggered as (
    select
        allomorphs.allomorph,
        rules.suffix,
        first(allomorphs.root order by allomorphs.wrfr, allomorphs.root) as root
    from {{ ref('dasgupta_ng.allomorphs') }} as allomorphs
    inner join {{ ref('dasgupta_ng.orthographic_rules') }} as rules
        on
            allomorphs.kind = rules.kind and rules.kept
            and rules.old = if(rules.old = '', '', right(allomorphs.root, 1))
            and rules.new = if(rules.new = '', '', right(allomorphs.allomorph, 1))
    where allomorphs.kept
    group by allomorphs.allomorph, rules.suffix
),

allomorphs as (
    select
        allomorph as piece,
        list(suffix order by suffix) as triggers,
        list(root order by suffix) as sources
    from triggered
    group by allomorph
),

kept_roots as (
    select
        root as piece,
        if(kind = 'word', 'free', 'bound') as standing
    from {{ ref('dasgupta_ng.roots') }}
    where kept
),

roots as (
    select
        coalesce(kept_roots.piece, allomorphs.piece) as piece,
        coalesce(kept_roots.standing, 'respelt') as standing,
        allomorphs.triggers,
        allomorphs.sources
    from kept_roots
    full join allomorphs on kept_roots.piece = allomorphs.piece
),

affixes as (
    select
        affix as piece,
        max(bases) filter (side = 'prefix') * letters(affix) as prefix_strength,
        max(bases) filter (side = 'suffix') * letters(affix) as suffix_strength,
        bool_or(side = 'suffix' and reliability >= 0.25) as follows_guess
    from {{ ref('dasgupta_ng.affixes') }}
    where kept
    group by affix
)

select
    coalesce(roots.piece, affixes.piece) as piece,
    affixes.prefix_strength,
    coalesce(counts.suffixes, 0) * letters(roots.piece) as root_strength,
    affixes.suffix_strength,
    roots.standing,
    roots.triggers,
    roots.sources,
    parts.parts,
    parts.underlying,
    coalesce(affixes.follows_guess, false) as follows_guess
from roots
full join affixes on roots.piece = affixes.piece
left join {{ ref('dasgupta_ng.suffix_counts') }} as counts on roots.piece = counts.head
left join {{ ref('dasgupta_ng.suffix_parts') }} as parts on affixes.piece = parts.suffix
