{#
about: >
  Stage 5, step 1 (C). One row per extension in D2, with how many words it forms. Its depths are
  its partition points counted from the end, the base's own first.
scope: temporary
key: [extension]
#}
with counts as (
    select
        extension,
        string_split(extension, ' ') as parts,
        count(*) as words
    from {{ ref('sharma.verified_decompositions') }}
    group by extension
)

select
    extension,
    replace(extension, ' ', '') as letters,
    list_transform(
        generate_series(1, length(parts)),
        lambda i: length(array_to_string(list_slice(parts, i, -1), ''))
    ) as depths,
    words
from counts
