{#
about: >
  One row per word and kept suffix that ends it, whether or not the head is a word. Its support is
  the suffix-level similarity: the summed weights of the similar suffixes that the head takes too.
scope: temporary
key: [word, suffix]
#}
with endings as (
    select
        cuts.word,
        cuts.head,
        cuts.tail as suffix
    from {{ ref('corpus.cuts') }} as cuts
    inner join {{ ref('dasgupta_ng.affixes') }} as affixes
        on cuts.tail = affixes.affix and affixes.side = 'suffix' and affixes.kept
    where length(cuts.head) > 1
),

supports as (
    select
        one.head,
        one.suffix,
        sum(pairs.weight) as support
    from endings as one
    inner join {{ ref('dasgupta_ng.suffix_pairs') }} as pairs
        on one.suffix = pairs.suffix and pairs.weight is not null
    inner join endings as another on one.head = another.head and pairs.other = another.suffix
    group by one.head, one.suffix
)

select
    endings.*,
    cast(coalesce(supports.support, 0) as decimal(6, 3)) as support
from endings
left join supports on endings.head = supports.head and endings.suffix = supports.suffix
