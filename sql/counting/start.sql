-- The working tables of counting. A piece is whatever stands between two spaces, so the word
-- rules run once per distinct piece rather than once per token.
create temp table pieces (piece_id integer, piece varchar);
create temp table piece_counts (staged_id integer, piece_id integer, frequency bigint);

-- The words of each piece that is not already one word in its stored form.
create temp table unusual_pieces (
    piece_id integer, words varchar, respelled integer, lowered integer, overlong integer
);

create temp table staged_documents (
    staged_id integer, file varchar, row_number bigint, kind varchar
);

create temp view batch_pieces as
select
    staged_id,
    weight,
    unnest(string_split(text, ' ')) as piece
from read_csv(
    getvariable('batch'),
    columns = { 'staged_id': 'integer', 'weight': 'bigint', 'text': 'varchar' },
    delim = '\t',
    quote = '',
    escape = '',
    new_line = '\n',
    header = false,
    auto_detect = false,
    hive_partitioning = false,
    max_line_size = 100000,
    buffer_size = 2000000
);
