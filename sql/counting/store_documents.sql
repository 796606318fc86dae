insert into documents
with sizes as (
    select
        document_id,
        sum(frequency) as tokens
    from document_words
    group by document_id
)

select
    kept.document_id,
    concat_ws(':', kept.file, kept.row_number) as source,
    kept.kind,
    coalesce(sizes.tokens, 0) as tokens
from kept_documents as kept
left join sizes on kept.document_id = sizes.document_id
order by kept.document_id;
