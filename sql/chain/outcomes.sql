{#
about: >
  One row per step worth keeping after the last round, for each word and for each bound stem that
  such steps lead to. `is_chosen` marks the step that the item's analysis takes.
scope: temporary
key: [item_id, kind, cut, parent_id]
#}
with recursive kept as materialized (
    select
        item_id,
        kind,
        cut,
        parent_id,
        other_id,
        affix_id,
        rule_id,
        band,
        round(probability, 4) as probability
    from {{ ref('chain.posteriors', settings.chain.rounds) }}
    where probability >= 0.005
),

reached as (
    select item_id from kept
    where band > 0
    union
    select unnest([kept.parent_id, kept.other_id]) as item_id
    from reached
    inner join kept on reached.item_id = kept.item_id
    where kept.parent_id is not null
)

select
    kept.* exclude (kept.band),
    -- Many steps share what a root has alone, so a root needs two thirds of the probability.
    row_number() over (
        partition by kept.item_id
        order by
            if(kept.kind = 'root' and kept.probability < 2 / 3, 0, kept.probability) desc,
            kept.kind asc, kept.cut asc, kept.parent_id asc
    ) = 1 as is_chosen
from kept
semi join reached on kept.item_id = reached.item_id
