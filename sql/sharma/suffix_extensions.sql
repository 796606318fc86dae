{#
about: >
  Stage 1, step 3. One row per suffix that always follows the same letters, with the longer suffix
  that replaces it, as rUpe replaces Upe in mAnuHr + Upe.
scope: temporary
key: [suffix]
#}
with suspects as (
    select
        suffix,
        count(*) as bases
    from {{ ref('sharma.article_decompositions') }}
    group by suffix
    having min(right(base, 1)) = max(right(base, 1)) and {{ settings.sharma.extension }}
),

-- What is left must be a word too, or a suffix that only follows one vowel would swallow it.
shared as (
    select
        suspects.suffix,
        deeper.suffix as extended
    from {{ ref('sharma.article_decompositions') }} as found
    inner join suspects on found.suffix = suspects.suffix
    inner join {{ ref('sharma.corpus_decompositions') }} as deeper
        on found.word = deeper.word and length(found.base) > length(deeper.base)
    group by suspects.suffix, deeper.suffix, suspects.bases
    having count(*) = suspects.bases
)

select
    suffix,
    arg_min(extended, length(extended)) as extended
from shared
group by suffix
