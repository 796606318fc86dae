-- How many tokens the word rules changed or left out.
select
    coalesce(sum(piece_counts.frequency * cast(unusual.respelled as hugeint)), 0) as respelled,
    coalesce(sum(piece_counts.frequency * cast(unusual.lowered as hugeint)), 0) as lowered,
    coalesce(sum(piece_counts.frequency * cast(unusual.overlong as hugeint)), 0) as overlong
from piece_counts
inner join unusual_pieces as unusual on piece_counts.piece_id = unusual.piece_id;
