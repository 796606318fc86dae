-- Counts one batch of text. The counts hold only integers, so that they stay small.
insert into pieces
with batch as (
    select distinct piece from batch_pieces
    where piece <> ''
)

select
    (select count(*) from pieces) + row_number() over () as piece_id,
    batch.piece
from batch
anti join pieces as known on batch.piece = known.piece;

insert into piece_counts
select
    batch_pieces.staged_id,
    pieces.piece_id,
    sum(batch_pieces.weight) as frequency
from batch_pieces
inner join pieces on batch_pieces.piece = pieces.piece
where batch_pieces.piece <> ''
group by batch_pieces.staged_id, pieces.piece_id;
