-- One row: the length of a key, and the beginnings that a word most likely loses on the way to its
-- key, before several different letters. The longest come first.
with lost as (
    select beginning
    from internal.lexemes_rules
    where beginning <> '' and ending || other_beginning || other_ending = '' and probability > 0.5
    group by beginning
    having count(*) >= 3
)

select
    key_lengths.key_length,
    (select list(lost.beginning order by -length(lost.beginning), lost.beginning) from lost) as lost
from internal.lexemes_key_lengths as key_lengths;
