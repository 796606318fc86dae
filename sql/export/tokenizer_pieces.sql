-- The candidates for a tokenizer's pieces, with a first guess at each one's use. In
-- `tokenizer_texts`, bit n of `edges` is set if a morph starts or ends after n characters.
create or replace temp table tokenizer_spans as
with starts as (
    select
        *,
        unnest(range(length(text))) as first
    from tokenizer_texts
),

spans as (
    select
        *,
        unnest(range(first + 1, length(text) + 1)) as last
    from starts
)

select
    word,
    frequency,
    first,
    last,
    substr(text, first + 1, last - first) as piece,
    ((edges >> first) & 1) + ((edges >> last) & 1) as true_edges,
    bit_count((edges >> first) & ((1 << (last - first)) - 2)) as inner_edges,
    last - first = length(text) as whole
from spans
where true_edges > 0 or last - first <= 4;

-- A morph counts most, then a run of morphs, then a part of one. Whole numbers sum alike on any
-- number of threads.
create or replace temp table tokenizer_pieces as
with uses as (
    select
        piece,
        sum(
            cast(
                case true_edges when 2 then if(inner_edges = 0, 1000, 100) when 1 then 20 else 5 end
                * sqrt(frequency) + if(whole, 100 * frequency, 0) as bigint
            )
        ) as weight
    from tokenizer_spans
    group by piece
    -- What only one of the rarest words holds would serve no new text.
    having count(*) > 1 or max(frequency) > getvariable('rarest') or length(piece) = 1
)

select
    row_number() over (order by length(piece) = 1 desc, weight desc, piece asc) - 1 as number,
    piece,
    cast(weight as double) as weight
from uses
where piece not in (select unnest(getvariable('taken')))
qualify number < getvariable('candidates');

select
    piece,
    weight
from tokenizer_pieces
order by number;
