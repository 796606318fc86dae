with strongest as (
    select
        signature,
        suffixes,
        stems,
        stem_count,
        robustness
    from paradigms.signatures
    order by robustness desc, signature asc
    limit 12
),

members as (
    select
        *,
        unnest(stems) as stem
    from strongest
)

select
    members.suffixes,
    members.stem_count,
    list_slice(list(members.stem order by words.frequency desc, members.stem asc), 1, 5) as examples
from members
left join words on members.stem || members.suffixes[1] = words.word
group by members.signature, members.suffixes, members.stem_count, members.robustness
order by members.robustness desc, members.signature asc;
