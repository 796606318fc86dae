{#
about: >
  One row per wanted word, with chain's cuts if the corpus has it. A new word is taken to be as
  rare as the corpus's rarest.
scope: temporary
key: [word]
#}
with rarest as (
    select min(frequency) as frequency from {{ ref('corpus.words') }}
),

analysed as (
    select
        wanted.word,
        analyses.morphs,
        coalesce(words.frequency, rarest.frequency) as frequency
    from {{ ref('primed.wanted') }} as wanted
    cross join rarest
    left join {{ ref('corpus.words') }} as words on wanted.word = words.word
    left join {{ ref('chain.analyses') }} as analyses on wanted.word = analyses.word
)

select
    cast(row_number() over (order by word) as integer) as word_id,
    word,
    cast(morphs is null as tinyint) as is_new,
    cast(frequency as double) as frequency,
    list_transform(
        range(1, coalesce(len(morphs), 0)),
        lambda pieces: length(array_to_string(list_slice(morphs, 1, pieces), ''))
    ) as cuts
from analysed
