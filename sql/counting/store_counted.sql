-- With nothing reused, documents were staged in their final order. Rows go by word, which
-- compresses best and finds a word's documents quickly.
insert into document_words
select
    staged_id,
    word,
    frequency
from counted_words
order by word_id, staged_id;

create temp view kept_documents as
select
    staged_id as document_id,
    file,
    row_number,
    kind
from staged_documents;
