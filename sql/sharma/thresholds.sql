{#
about: One row, with the thresholds that the method used for this corpus.
key: [articles]
columns:
  articles: How many documents are running text, as opposed to word lists.
  word_lists: How many documents are word lists.
  min_phonemes: The paper's p, the fewest phonemes in a base.
  min_bases: The paper's f, the fewest bases that an initial suffix follows.
  min_words: The paper's q, the fewest words that a suffix sequence forms.
#}
{% import 'sharma/text.jinja' as text %}
with sources as (
    select
        count(*) filter (where kind = 'text') as articles,
        count(*) filter (where kind = 'list') as word_lists
    from {{ ref('corpus.documents') }}
),

sizes as (
    select
        ceil(sum(frequency) / 50000) as by_tokens,
        -- The paper's corpora have about 5,000 distinct words for each 50,000 tokens.
        ceil(count(*) / 5000) as by_words,
        sum({{ text.phonemes('word') }}) < 0.9 * sum(length(word)) as vowels_are_marks
    from {{ ref('corpus.words') }}
),

derived as (
    select
        sources.articles,
        sources.word_lists,
        -- An alphabet's vowels count as letters too, so a base needs one more.
        if(sizes.vowels_are_marks, 2, 3) as min_phonemes,
        greatest(
            2, if(sources.word_lists > 0, sizes.by_words, least(sizes.by_tokens, sizes.by_words))
        ) as min_bases
    from sources
    cross join sizes
)

select
    articles,
    word_lists,
    cast(coalesce(nullif({{ settings.sharma.min_phonemes }}, 0), min_phonemes) as integer)
        as min_phonemes,
    cast(coalesce(nullif({{ settings.sharma.min_bases }}, 0), min_bases) as integer) as min_bases,
    cast(coalesce(nullif({{ settings.sharma.min_words }}, 0), least(3, min_bases)) as integer)
        as min_words
from derived
