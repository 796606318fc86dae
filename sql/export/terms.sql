-- Each word's lexeme or search key.
select
    lexemes.word,
    if(getvariable('terms') = 'keys', lexemes.key, lexemes.lexeme) as term
from lexemes
inner join words on lexemes.word = words.word
where words.frequency >= getvariable('min_frequency')
order by lexemes.word;
