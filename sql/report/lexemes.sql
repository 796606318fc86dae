select
    word,
    lexeme,
    key
from lexemes;
