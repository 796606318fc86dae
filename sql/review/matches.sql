-- The words that hold a string: first the string itself, then those that start with it.
with matches as (
    select
        word,
        frequency,
        row_number() over (
            order by
                word = getvariable('text') desc,
                starts_with(word, getvariable('text')) desc,
                frequency desc,
                word asc
        ) as place
    from words
    where contains(word, getvariable('text'))
    qualify place <= getvariable('most')
)

select
    analyses.morphs,
    matches.frequency
from matches
inner join analyses on matches.word = analyses.word
where analyses.method = getvariable('method')
order by matches.place;
