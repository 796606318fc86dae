{#
about: >
  One row per word and kept suffix that ends it, whether or not the head is a word. Its support is
  the suffix-level similarity: the summed weights of the similar suffixes that the head takes too.
scope: temporary
key: [word, suffix]
#}
with heads as (
    select
        cuts.head,
        list(cuts.tail) as suffixes
    from {{ ref('corpus.cuts') }} as cuts
    inner join {{ ref('dasgupta_ng.affixes') }} as affixes
        on cuts.tail = affixes.affix and affixes.side = 'suffix' and affixes.kept
    where length(cuts.head) > 1
    group by cuts.head
),

endings as (
    select
        head,
        suffixes,
        unnest(suffixes) as suffix
    from heads
),

similars as (
    select
        suffix,
        list({ 'other': other, 'weight': weight }) as nearest
    from {{ ref('dasgupta_ng.suffix_pairs') }}
    where weight is not null
    group by suffix
)

-- SQLFluff takes a lambda's parameter for a table.
-- noqa: disable=RF01
select
    endings.head || endings.suffix as word,
    endings.head,
    endings.suffix,
    cast(
        case
            when len(endings.suffixes) = 1 or similars.nearest is null then 0
            else
                list_sum(
                    list_transform(
                        similars.nearest,
                        lambda near: if(list_contains(endings.suffixes, near.other), near.weight, 0)
                    )
                )
        end as decimal(6, 3)
    ) as support
from endings
left join similars on endings.suffix = similars.suffix
