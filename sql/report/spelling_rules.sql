with joints as (
    select
        word,
        unnest(morphs) as morph,
        unnest(underlying) as form,
        unnest(list_slice(morphs, 2, -1)) as follower
    from analyses
    where method = getvariable('method') and morphs <> underlying
),

changes as (
    select
        *,
        length(
            list_filter(range(length(form)), lambda n: starts_with(morph, left(form, n + 1)))
        ) as kept,
        substr(form, kept + 1) as old,
        substr(morph, kept + 1) as new,
        old = '' and new = right(form, 1) as doubled
    from joints
    where morph <> form and follower is not null
)

select
    changes.old,
    if(changes.doubled, '', changes.new) as becomes,
    changes.doubled,
    changes.follower,
    count(distinct changes.word) as words,
    first([changes.form, changes.word] order by words.frequency desc, changes.word asc) as example
from changes
inner join words on changes.word = words.word
group by changes.old, becomes, changes.doubled, changes.follower
order by count(distinct changes.word) desc, changes.follower asc, changes.old asc, becomes asc
limit 15;
