{#
about: One row per kept suffix, with the simple suffixes that it is made of, as spelt and underlying.
scope: temporary
key: [suffix]
#}
with recursive divisions as (
    select *
    from {{ ref('dasgupta_ng.composite_suffixes') }}
    where kept
),

-- A part is spelt `spelling` at offset `place` of the suffix, and divides as its `form` does.
parts (suffix, place, spelling, form) as (
    select
        affix as suffix,
        cast(0 as bigint) as place,
        affix as spelling,
        affix as form
    from {{ ref('dasgupta_ng.affixes') }}
    where side = 'suffix' and kept
    union all
    select
        parts.suffix,
        unnest([parts.place, parts.place + length(divisions.first)]) as place,
        unnest([divisions.first, substr(parts.spelling, length(divisions.first) + 1)]) as spelling,
        unnest([divisions.underlying, divisions.second]) as form
    from parts
    inner join divisions
        on parts.form = divisions.suffix and length(parts.spelling) > length(divisions.first)
),

-- Of the parts that start at one place, the shortest is the one that divides no further.
leaves as (
    select *
    from parts
    qualify row_number() over (partition by suffix, place order by length(spelling)) = 1
)

select
    suffix,
    list(spelling order by place) as parts,
    list(form order by place) as underlying
from leaves
group by suffix
