{#
about: Stage 1, step 4. One row per ending that follows enough words, with the verdict on it.
scope: internal
key: [suffix]
columns:
  suffix: The ending.
  bases: How many words give another word when it is added.
  article_bases: How many of them occur in one document with that word.
  regularity: Its bases over those expected by chance.
  extended: The longer suffix that replaces it, if it always follows the same letters.
  verdict: kept, or why not, which is extended, no article or irregular.
#}
with in_articles as (
    select
        suffix,
        count(*) as bases
    from {{ ref('sharma.article_decompositions') }}
    group by suffix
),

extensions as (
    select
        suffix,
        extended
    from {{ ref('sharma.suffix_extensions') }}
)

select
    frequent.suffix,
    frequent.bases,
    coalesce(in_articles.bases, 0) as article_bases,
    frequent.regularity,
    extensions.extended,
    case
        when extensions.extended is not null then 'extended'
        when
            in_articles.suffix is null
            and frequent.suffix not in (select e.extended from extensions as e)
            then 'no article'
        when frequent.regularity < {{ settings.sharma.min_regularity }} then 'irregular'
        else 'kept'
    end as verdict
from {{ ref('sharma.frequent_suffixes') }} as frequent
left join in_articles on frequent.suffix = in_articles.suffix
left join extensions on frequent.suffix = extensions.suffix
