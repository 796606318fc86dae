{#
about: >
  Stage 1, step 4. One row per ending that follows f words, or half as many if it is very regular.
  Regularity is how many words it follows, over how many it would if only their length mattered.
scope: temporary
key: [suffix]
#}
with frequent as (
    select
        suffix,
        count(*) as bases
    from {{ ref('sharma.corpus_decompositions') }}
    group by suffix
    having
        count(*) >= (
            select least(t.min_bases, greatest(2, t.min_bases / 2))
            from {{ ref('sharma.thresholds') }} as t
        )
),

beginnings as (
    select
        length(head) as size,
        count(*) as cuts
    from {{ ref('corpus.cuts') }}
    group by size
),

-- Most short beginnings happen to be words, and few long ones.
chances as (
    select
        beginnings.size,
        cast(count(*) / beginnings.cuts as decimal(18, 9)) as chance
    from {{ ref('sharma.corpus_decompositions') }} as found
    inner join beginnings on length(found.base) = beginnings.size
    group by beginnings.size, beginnings.cuts
),

measured as (
    select
        frequent.suffix,
        frequent.bases,
        round(frequent.bases / sum(chances.chance), 3) as regularity
    from {{ ref('corpus.cuts') }} as cuts
    inner join frequent on cuts.tail = frequent.suffix
    inner join chances on length(cuts.head) = chances.size
    group by frequent.suffix, frequent.bases
)

select
    measured.suffix,
    measured.bases,
    measured.regularity
from measured
cross join {{ ref('sharma.thresholds') }} as thresholds
where
    measured.bases >= thresholds.min_bases
    or ({{ settings.sharma.rare_suffixes }} and measured.regularity >= 2)
