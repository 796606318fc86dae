-- The pieces that the word rules must see: all but those that are surely one stored word, or
-- become one by Unicode's normalisation alone or by lower-casing ASCII.
create temp table odd_pieces as
with composed as (
    select
        piece_id,
        piece,
        strlen(piece) = length(piece) as is_ascii,
        if(is_ascii, lower(piece), nfc_normalize(piece)) as word
    from pieces
),

judged as (
    select
        piece_id,
        piece,
        word,
        is_ascii,
        regexp_full_match(word, '[\p{Ll}\p{Lo}][\p{Ll}\p{Lo}\p{M}]*')
        and length(word) <= getvariable('max_length')
        and not regexp_matches(if(is_ascii, piece || word, word), getvariable('suspect'))
            as is_plain
    from composed
)

select
    piece_id,
    piece,
    word,
    is_ascii,
    is_plain
from judged
where not is_plain or word <> piece;

insert into unusual_pieces
select
    piece_id,
    word,
    if(is_ascii, 0, 1) as respelled,
    if(is_ascii, 1, 0) as lowered,
    0 as overlong
from odd_pieces
where is_plain;
