{#
about: >
  One row per way to read a word as another word and a suffix, with the other word's last
  character dropped, replaced or doubled. The change must recur with that suffix.
scope: temporary
key: [item_id, affix_id, parent_id]
#}
with endings as (
    select
        divisions.item_id,
        divisions.cut,
        divisions.head,
        divisions.tail,
        divisions.suffix_id as affix_id,
        divisions.frequency,
        divisions.band
    from {{ ref('chain.divisions') }} as divisions
    where
        divisions.suffix_id is not null
        and divisions.cut >= 3
        and length(divisions.tail) >= 2
        and divisions.head_frequency < divisions.frequency
),

parents as (
    select
        item_id as parent_id,
        item as parent,
        frequency as parent_frequency,
        band as parent_band,
        left(item, -1) as body,
        right(item, 1) as last_letter
    from {{ ref('chain.strings') }}
    where frequency >= 2 and length(item) >= 3
),

changes as (
    select
        endings.*,
        parents.*,
        'drop' as change,
        parents.last_letter as old_letter,
        '' as new_letter
    from endings
    inner join parents on endings.head = parents.body
    where parents.last_letter <> left(endings.tail, 1)
    union all
    select
        endings.*,
        parents.*,
        'replace' as change,
        parents.last_letter as old_letter,
        right(endings.head, 1) as new_letter
    from endings
    inner join parents on left(endings.head, -1) = parents.body
    where endings.cut >= 4 and endings.head <> parents.parent
    union all
    select
        endings.*,
        parents.*,
        'double' as change,
        '' as old_letter,
        '' as new_letter
    from endings
    inner join parents on endings.head = parents.parent || parents.last_letter
),

rules as (
    select
        changes.affix_id,
        changes.change,
        changes.old_letter,
        changes.new_letter,
        cast(
            row_number() over (
                order by changes.affix_id, changes.change, changes.old_letter, changes.new_letter
            ) as integer
        ) as rule_id
    from changes
    inner join {{ ref('chain.inventory') }} as inventory on changes.affix_id = inventory.affix_id
    group by changes.affix_id, changes.change, changes.old_letter, changes.new_letter
    having count(*) >= greatest(5, 0.03 * min(inventory.bases))
)

select
    changes.item_id,
    changes.cut,
    changes.affix_id,
    changes.frequency,
    changes.band,
    changes.parent_id,
    changes.parent_frequency,
    changes.parent_band,
    changes.last_letter,
    changes.change,
    changes.old_letter,
    changes.new_letter,
    rules.rule_id
from changes
inner join rules
    on
        changes.affix_id = rules.affix_id
        and changes.change = rules.change
        and changes.old_letter = rules.old_letter
        and changes.new_letter = rules.new_letter
