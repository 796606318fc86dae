-- The commonest words, which a tokenizer is fitted on, with their morphs.
select
    words.word,
    words.frequency,
    analyses.morphs
from analyses
inner join words on analyses.word = words.word
where
    analyses.method = getvariable('method')
    and words.frequency >= getvariable('min_frequency')
    and length(words.word) <= getvariable('max_length')
order by words.frequency desc, md5(words.word) asc
limit getvariable('max_words');
