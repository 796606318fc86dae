-- Each word's key for search. The stem has its spelling change undone, so that "denies" is found
-- with "deny", and a stem that is itself a word with a shorter stem gives way to that.
with recursive ends as (
    select
        word,
        morphs,
        underlying,
        list_max(
            list_filter(range(1, length(roles) + 1), lambda n: n = 1 or roles[n] <> 'suffix')
        ) as stem_end
    from analyses
    where method = getvariable('method')
),

stems as (
    select
        word,
        if(
            stem_end = length(morphs),
            word,
            array_to_string(list_slice(morphs, 1, stem_end - 1), '') || underlying[stem_end]
        ) as stem
    from ends
),

descents as (
    select
        word,
        stem
    from stems
    union all
    select
        descents.word,
        stems.stem
    from descents
    inner join stems on descents.stem = stems.word
    where length(stems.stem) < length(stems.word)
)

select
    descents.word,
    arg_min(descents.stem, length(descents.stem)) as stem
from descents
inner join words on descents.word = words.word
where words.frequency >= getvariable('min_frequency')
group by descents.word
order by descents.word;
