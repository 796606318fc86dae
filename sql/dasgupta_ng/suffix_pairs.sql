{#
about: One row per ordered pair of kept suffixes that share a base.
key: [suffix, other]
columns:
  suffix: A kept suffix.
  other: Another.
  shared_bases: How many words take both.
  similarity: The share of the first's bases that take the other, times the reverse.
  weight: >
    For the ten others most similar to the suffix, their similarity stretched to run from 1 to 10.
    Null for the rest.
#}
with takers as (
    select
        base,
        affix
    from {{ ref('dasgupta_ng.kept_splits') }}
    where side = 'suffix' and teaches
),

sizes as (
    select
        affix,
        count(*) as bases
    from takers
    group by affix
),

overlaps_counted as (
    select
        one.affix as suffix,
        another.affix as other,
        count(*) as shared_bases
    from takers as one
    inner join takers as another on one.base = another.base and one.affix <> another.affix
    group by one.affix, another.affix
),

ranked as (
    select
        pairs.*,
        pairs.shared_bases * pairs.shared_bases / (one.bases * another.bases) as similarity,
        row_number() over (partition by pairs.suffix order by similarity desc, pairs.other asc)
        <= 10 as is_near
    from overlaps_counted as pairs
    inner join sizes as one on pairs.suffix = one.affix
    inner join sizes as another on pairs.other = another.affix
),

ranges as (
    select
        suffix,
        min(similarity) as low,
        nullif(max(similarity) - min(similarity), 0) as spread
    from ranked
    where is_near
    group by suffix
)

select
    ranked.suffix,
    ranked.other,
    ranked.shared_bases,
    ranked.similarity,
    case
        when ranked.is_near
            then
                cast(
                    coalesce(1 + 9 * (ranked.similarity - ranges.low) / ranges.spread, 10)
                    as decimal(5, 3)
                )
    end as weight
from ranked
inner join ranges on ranked.suffix = ranges.suffix
