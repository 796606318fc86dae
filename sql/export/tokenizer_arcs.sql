-- Each place in a word where a candidate piece fits.
select
    pieces.number,
    spans.word,
    spans.first,
    spans.last
from tokenizer_spans as spans
inner join tokenizer_pieces as pieces on spans.piece = pieces.piece
order by spans.last, spans.word, spans.first;
