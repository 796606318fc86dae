{#
about: >
  Stage 2, step 5. The rows of D left once irregular suffixes have merged with the letters before
  them, as pril + E gives way to pri + lE.
scope: temporary
key: [word, base]
#}
with decompositions as (
    select
        word,
        base,
        suffix,
        hypothesised
    from {{ ref('sharma.bootstrapped_decompositions') }}
),

counts as (
    select
        suffix,
        count(*) as uses
    from decompositions
    group by suffix
),

merged as (
    select
        shorter.word,
        shorter.base
    from decompositions as shorter
    inner join decompositions as longer
        on shorter.word = longer.word and length(shorter.suffix) < length(longer.suffix)
    inner join counts as own on shorter.suffix = own.suffix
    inner join counts as other on longer.suffix = other.suffix
    left join {{ ref('sharma.suffix_joints') }} as joints
        on longer.suffix = joints.suffix and shorter.suffix = joints.ending
    cross join {{ ref('sharma.thresholds') }} as thresholds
    where
        -- The paper's test: the suffix is rare, and the longer one is commoner.
        own.uses < least(
            other.uses, {{ settings.sharma.consolidation }} * cast(thresholds.min_bases as bigint)
        )
        -- Or it is irregular in this place only: the longer suffix seldom comes apart here.
        or ({{ settings.sharma.min_joint_share }} > 0 and joints.suffix is null)
),

kept as (
    select
        decompositions.word,
        decompositions.base,
        decompositions.suffix,
        decompositions.hypothesised
    from decompositions
    anti join merged on decompositions.word = merged.word and decompositions.base = merged.base
),

-- Step 3 once more: a hypothesised base may have lost its second decomposition.
unsupported as (
    select base
    from kept
    where hypothesised
    group by base
    having count(*) < 2
)

select
    kept.word,
    kept.base,
    kept.suffix
from kept
anti join unsupported on kept.base = unsupported.base
