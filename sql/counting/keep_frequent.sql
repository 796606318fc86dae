-- The rows that `morphdb count` writes, most frequent first.
create table kept as
with totals as (
    select
        word,
        cast(sum(frequency) as bigint) as frequency
    from counts
    group by word
)

select
    word,
    frequency
from totals
where frequency >= getvariable('min_frequency')
order by frequency desc, word asc;
