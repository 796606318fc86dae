{#
about: One row per word that a kept spelling rule could derive from a root, accepted or not.
key: [allomorph, suffix, root]
columns:
  allomorph: The root as spelt before the suffix, as deni.
  root: The root, as deny.
  suffix: The kept suffix that follows; the rule belongs to it, or to its first part.
  word: The allomorph and the suffix together.
  kind: The kind of rule, as in orthographic_rules.
  wrfr: The word's frequency over the root's.
  kept: Whether the word counts as derived from the root.
  reason: "Why not: frequency ratio or commoner root. Null if kept."
#}
with licensed as (
    select distinct
        respellings.allomorph,
        respellings.root,
        respellings.suffix,
        respellings.word,
        respellings.kind,
        respellings.wrfr,
        respellings.is_rare_enough
    from {{ ref('dasgupta_ng.respellings') }} as respellings
    inner join {{ ref('dasgupta_ng.suffix_parts') }} as parts on respellings.suffix = parts.suffix
    inner join {{ ref('dasgupta_ng.orthographic_rules') }} as rules
        on
            parts.underlying[1] = rules.suffix and respellings.kind = rules.kind
            and respellings.old = rules.old and respellings.new = rules.new and rules.kept
),

judged as (
    select
        licensed.*,
        case
            when not licensed.is_rare_enough then 'frequency ratio'
            -- "singing" is from "sing", not "singe"; "hoping" is from "hope", not "hop".
            when
                plain.wrfr <= licensed.wrfr
                or row_number() over (
                    partition by licensed.allomorph, licensed.suffix
                    order by licensed.wrfr, licensed.root
                ) > 1
                then 'commoner root'
        end as reason
    from licensed
    left join {{ ref('dasgupta_ng.attachments') }} as plain
        on
            licensed.word = plain.word and licensed.allomorph = plain.base
            and plain.side = 'suffix' and plain.accepted
)

select
    allomorph,
    root,
    suffix,
    word,
    kind,
    wrfr,
    reason is null as kept,
    reason
from judged
