{#
about: >
  One row per shorter decomposition that a word's own holds, which is its base with none or some of
  its suffixes, and how many words hold it.
scope: temporary
key: [base, suffixes]
#}
with degrees as (
    select
        base,
        suffixes,
        unnest(range(length(suffixes))) as degree
    from {{ ref('sharma.decompositions') }}
),

counts as (
    select
        base,
        array_to_string(suffixes[:degree], ' ') as extension,
        count(*) as words
    from degrees
    group by base, extension
)

select
    base || replace(extension, ' ', '') as form,
    base,
    if(extension = '', [], string_split(extension, ' ')) as suffixes,
    words
from counts
