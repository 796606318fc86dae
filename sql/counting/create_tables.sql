create table documents (document_id integer, source varchar, kind varchar, tokens bigint);
comment on table documents is
'One row per document of the corpus: a file, a row of a table of texts, or a word list.';
comment on column documents.document_id is 'Its number, from 1, by file name and row.';
comment on column documents.source is
'The file as it was named, followed by a colon and a number if the document is a row.';
comment on column documents.kind is 'text for running text, list for a word list or counts.';
comment on column documents.tokens is 'How many words it has, repeats included.';

create table document_words (document_id integer, word varchar, frequency bigint);
comment on table document_words is 'One row per distinct word of each document.';
comment on column document_words.document_id is 'The document.';
comment on column document_words.word is 'The word, normalised and in lower case.';
comment on column document_words.frequency is 'How often it occurs in that document.';
