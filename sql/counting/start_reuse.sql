-- Documents taken from lexicons are staged after the new ones, which end at `last_new_id`.
insert into staged_documents
select
    staged_id,
    regexp_replace(source, ':[1-9][0-9]{0,17}$', '') as file,
    try_cast(regexp_extract(source, ':([1-9][0-9]{0,17})$', 1) as bigint) as row_number,
    kind
from read_parquet(getvariable('reused_documents'), hive_partitioning = false);

create temp table new_words as
select
    staged_id,
    word,
    frequency
from counted_words;

create temp view staged_words as
select
    staged_id,
    word,
    frequency
from new_words
union all
select
    staged_id,
    word,
    frequency
from read_parquet(getvariable('reused_words'), hive_partitioning = false);

-- Pairs of an old and a new name that may be the same file; `root` is the source that was named.
create temp table namesakes (old_file varchar, new_file varchar, root varchar, certain boolean);
