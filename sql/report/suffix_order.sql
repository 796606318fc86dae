with neighbours as (
    select distinct
        word,
        unnest(morphs) as suffix,
        unnest(roles) as role,
        unnest(list_slice(morphs, 2, -1)) as follower,
        unnest(list_slice(roles, 2, -1)) as follower_role
    from analyses
    where method = getvariable('method')
),

pairs as (
    select
        suffix,
        follower,
        count(*) as words
    from neighbours
    where role = 'suffix' and follower_role = 'suffix'
    group by suffix, follower
),

totals as (
    select
        *,
        sum(words) over (partition by suffix) as as_first,
        sum(words) over (partition by follower) as as_second
    from pairs
),

ranked as (
    select
        suffix,
        follower,
        words,
        dense_rank() over (order by as_first desc, suffix asc) as suffix_rank,
        dense_rank() over (order by as_second desc, follower asc) as follower_rank
    from totals
)

select *
from ranked
where suffix_rank <= 12 and follower_rank <= 12
order by suffix_rank, follower_rank;
