-- The files of an archive come in any order, so documents are numbered anew.
create temp table kept_documents as
select
    staged_id,
    file,
    row_number,
    kind,
    row_number() over (order by file, row_number nulls first, staged_id) as document_id
from staged_documents;

insert into document_words
select
    kept.document_id,
    counted_words.word,
    counted_words.frequency
from counted_words
inner join kept_documents as kept on counted_words.staged_id = kept.staged_id
order by counted_words.word_id, kept.document_id;
