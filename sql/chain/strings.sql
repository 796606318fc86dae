{#
about: One row per item, a string that training derives. It is a word or a possible bound stem.
scope: temporary
key: [item]
#}
{% from 'chain/stripping.jinja' import without_suffixes %}
with recursive stems as (
    select item from {{ ref('chain.prefix_stems', 2) }}
    union
    {{ without_suffixes('stems', ref('chain.inventory'), settings.chain.longest_affix) }}
),

strings as (
    select item from stems
    union
    select item from {{ ref('chain.suffix_stems') }}
)

select
    cast(row_number() over (order by strings.item) as integer) as item_id,
    strings.item,
    coalesce(words.frequency, 0) as frequency,
    -- Bands are powers of three; band 0 holds the items that are not words.
    cast(
        if(words.word is null, 0, 1 + least(floor(ln(words.frequency + 0.5) / ln(3)), 7))
        as tinyint
    ) as band,
    cast(letters(strings.item) as tinyint) as letters
from strings
left join {{ ref('corpus.words') }} as words on strings.item = words.word
