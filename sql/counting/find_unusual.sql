-- The pieces that the word rules must see: all but those that are surely one stored word.
select
    piece_id,
    piece
from pieces
where
    piece_id between $first and $last
    and (
        not regexp_full_match(piece, '[\p{Ll}\p{Lo}][\p{Ll}\p{Lo}\p{M}]*')
        or length(piece) > $max_length
        or regexp_matches(piece, $suspect)
        or nfc_normalize(piece) <> piece
    );
