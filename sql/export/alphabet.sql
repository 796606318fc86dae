-- The characters of the corpus's words, commonest first.
with characters as (
    select unnest(string_split(word, '')) as letter
    from words
)

select letter
from characters
group by letter
order by count(*) desc, letter asc;
