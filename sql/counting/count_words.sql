-- From counts of pieces to counts of words. A word's id is its rank, which is quicker to sort by.
create temp table piece_words as
with spelled as (
    select
        pieces.piece_id,
        unnest(string_split(coalesce(unusual_pieces.words, pieces.piece), ' ')) as word
    from pieces
    left join unusual_pieces on pieces.piece_id = unusual_pieces.piece_id
)

select
    piece_id,
    word,
    cast(dense_rank() over (order by word) as integer) as word_id
from spelled
where word <> '';

create temp view counted_words as
with counts as (
    select
        piece_counts.staged_id,
        piece_words.word_id,
        cast(sum(piece_counts.frequency) as bigint) as frequency
    from piece_counts
    inner join piece_words on piece_counts.piece_id = piece_words.piece_id
    group by piece_counts.staged_id, piece_words.word_id
),

vocabulary as (
    select distinct on (word_id)
        word_id,
        word
    from piece_words
)

select
    counts.staged_id,
    counts.word_id,
    vocabulary.word,
    counts.frequency
from counts
inner join vocabulary on counts.word_id = vocabulary.word_id;
