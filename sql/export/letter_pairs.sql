-- The pairs of characters that stand side by side in some word of the corpus.
with starts as (
    select
        word,
        unnest(range(1, length(word))) as place
    from words
)

select distinct substr(word, place, 2) as pair
from starts;
