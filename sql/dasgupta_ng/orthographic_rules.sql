{#
about: One row per candidate change in the last character of a root before a suffix, kept or not.
key: [suffix, kind, old, new]
columns:
  suffix: The suffix before which the root changes.
  kind: replacement, deletion, insertion, or doubling, which inserts the last character again.
  old: The character that the root loses, or empty.
  new: The character that it gains; empty for a deletion or a doubling.
  frequency: How many allomorphs show the change before this suffix, and have no other reading.
  share: Its part of the frequency of all changes before this suffix.
  strength: For a replacement, its part of all replacements of the old character here; else 1.
  example: One word that shows it.
  kept: Whether the method applies it.
  reason: "Why not: small share or infrequent. Null if kept."
#}
with scales as (
    select count(*) / 60000 as scale
    from {{ ref('dasgupta_ng.vocabulary') }}
    where teaches
),

-- "singing" is no evidence about "singe": it is "sing" + "ing" as it stands.
unexplained as (
    select respellings.*
    from {{ ref('dasgupta_ng.respellings') }} as respellings
    anti join {{ ref('dasgupta_ng.attachments') }} as plain
        on
            respellings.word = plain.word and respellings.allomorph = plain.base
            and plain.side = 'suffix' and plain.reason is distinct from 'frequency ratio'
    anti join {{ ref('dasgupta_ng.suffix_divisions') }} as composites
        on respellings.suffix = composites.suffix and composites.reason is null
    where respellings.teaches and respellings.is_rare_enough
),

recurring as (
    select *
    from unexplained
    qualify count(*) over (partition by allomorph, root) >= 2
),

unambiguous as (
    select *
    from recurring
    qualify count(*) over (partition by allomorph, suffix) = 1
),

counted as (
    select
        suffix,
        kind,
        old,
        new,
        count(*) as frequency,
        min(word) as example
    from unambiguous
    group by all
),

judged as (
    select
        counted.*,
        counted.frequency / sum(counted.frequency) over (partition by counted.suffix) as share,
        if(
            counted.kind = 'replacement',
            counted.frequency
            / sum(counted.frequency) over (partition by counted.suffix, counted.kind, counted.old),
            1
        ) as strength,
        case
            when share < 0.15 then 'small share'
            when counted.frequency * strength <= greatest(2, 4 * scales.scale) then 'infrequent'
        end as reason
    from counted
    cross join scales
)

select
    suffix,
    kind,
    old,
    new,
    frequency,
    share,
    strength,
    example,
    reason is null as kept,
    reason
from judged
