with commonest as (
    select affix
    from dasgupta_ng.affixes
    where kept and side = 'suffix'
    order by score desc, affix asc
    limit 14
)

select
    pairs.suffix,
    pairs.other,
    pairs.similarity,
    pairs.shared_bases
from dasgupta_ng.suffix_pairs as pairs
inner join commonest as one on pairs.suffix = one.affix
inner join commonest as another on pairs.other = another.affix
order by pairs.similarity desc, pairs.suffix asc, pairs.other asc;
