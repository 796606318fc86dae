-- Two ways of reading that gave nearly the same vocabulary. Two different texts of one language
-- share well under half of theirs.
with documents as (
    select distinct
        way,
        unnest(range(first_id, last_id + 1)) as staged_id
    from ways
),

vocabularies as (
    select distinct
        documents.way,
        piece_words.word_id
    from piece_counts
    inner join documents on piece_counts.staged_id = documents.staged_id
    inner join piece_words on piece_counts.piece_id = piece_words.piece_id
),

sized as (
    select
        way,
        word_id,
        count(*) over (partition by way) as words
    from vocabularies
)

select
    this.way,
    that.way as other_way
from sized as this
inner join sized as that on this.word_id = that.word_id and this.way < that.way
group by this.way, that.way, this.words, that.words
having count(*) >= greatest(3, 0.7 * (this.words + that.words - count(*)))
order by this.way, that.way
limit 1;
