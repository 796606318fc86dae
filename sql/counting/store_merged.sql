-- Joins reused documents to new ones, so that none counts twice and none is lost.
create temp table fingerprinted as
with fingerprints as (
    select
        staged_id,
        sum(hash(word, frequency)) as fingerprint
    from staged_words
    group by staged_id
)

select
    staged.staged_id,
    staged.file,
    staged.row_number,
    staged.kind,
    coalesce(fingerprints.fingerprint, 0) as fingerprint,
    staged.staged_id <= getvariable('last_new_id') as is_new
from staged_documents as staged
left join fingerprints on staged.staged_id = fingerprints.staged_id;

-- A relative name may be another folder's. If most namesakes within a source are unchanged, it
-- is the same folder, and the rest were edited.
create temp table verdicts as
with compared as (
    select
        reused.staged_id,
        namesakes.old_file,
        namesakes.root,
        namesakes.certain,
        coalesce(reused.fingerprint = fresh.fingerprint, false) as is_same
    from fingerprinted as reused
    inner join namesakes on reused.file = namesakes.old_file
    left join fingerprinted as fresh
        on
            namesakes.new_file = fresh.file
            and reused.row_number is not distinct from fresh.row_number
            and fresh.is_new
    where not reused.is_new
),

judged as (
    select
        staged_id,
        old_file,
        is_same,
        certain or 2 * count_if(is_same) over source > count(*) over source as is_same_file
    from compared
    window source as (partition by root)
)

select
    staged_id,
    min(old_file) as file,
    case
        when bool_or(is_same) then 'repeated'
        when bool_or(is_same_file) then 'replaced'
        else 'kept'
    end as verdict
from judged
group by staged_id;

create temp table kept_documents as
with remaining as (
    -- Two lexicons may hold the same document.
    select
        min(fingerprinted.staged_id) as staged_id,
        fingerprinted.file,
        fingerprinted.row_number,
        fingerprinted.kind,
        fingerprinted.fingerprint
    from fingerprinted
    left join verdicts on fingerprinted.staged_id = verdicts.staged_id
    where coalesce(verdicts.verdict, 'kept') = 'kept'
    group by
        fingerprinted.file, fingerprinted.row_number, fingerprinted.kind, fingerprinted.fingerprint
)

select
    staged_id,
    file,
    row_number,
    kind,
    row_number() over (order by file, row_number nulls first, fingerprint, kind) as document_id
from remaining;

insert into document_words
select
    kept.document_id,
    staged_words.word,
    staged_words.frequency
from staged_words
inner join kept_documents as kept on staged_words.staged_id = kept.staged_id
order by staged_words.word, kept.document_id;
