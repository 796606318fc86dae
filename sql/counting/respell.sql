-- A reused lexicon's counts, with each word as the words that other rules make of it.
create temp table respellings (word varchar, words varchar);

create temp view respelled_words as
with spelled as (
    select
        counts.document_id,
        counts.frequency,
        unnest(string_split(respellings.words, ' ')) as word
    from main.document_words as counts
    inner join respellings on counts.word = respellings.word
)

select
    document_id,
    word,
    cast(sum(frequency) as bigint) as frequency
from spelled
group by document_id, word;
