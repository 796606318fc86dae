-- The words that share the longest start with a word, however they are cut.
with starts as (
    select left(getvariable('word'), size) as head
    from generate_series(2, length(getvariable('word'))) as sizes (size)
),

nearest as (
    select
        words.word,
        words.frequency,
        max(length(starts.head)) as shared
    from words
    inner join starts on starts_with(words.word, starts.head)
    where
        starts_with(words.word, left(getvariable('word'), 2))
        and words.word <> getvariable('word')
    group by words.word, words.frequency
    order by shared desc, words.frequency desc, words.word asc
    limit getvariable('most')
)

select
    analyses.morphs,
    nearest.frequency
from nearest
inner join analyses on nearest.word = analyses.word
where analyses.method = getvariable('method')
order by nearest.shared desc, nearest.frequency desc, nearest.word asc;
