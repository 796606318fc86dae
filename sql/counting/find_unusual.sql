-- The pieces that the word rules must see: all but those that are surely one stored word.
select
    piece_id,
    piece
from pieces
where
    piece_id between getvariable('first') and getvariable('last')
    and (
        not regexp_full_match(piece, '[\p{Ll}\p{Lo}][\p{Ll}\p{Lo}\p{M}]*')
        or length(piece) > getvariable('max_length')
        or regexp_matches(piece, getvariable('suspect'))
        or nfc_normalize(piece) <> piece
    );
