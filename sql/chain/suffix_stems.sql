{#
about: One row per word, and per string left by taking candidate suffixes off a word, repeatedly.
scope: temporary
key: [item]
#}
{% from 'chain/stripping.jinja' import without_suffixes %}
with recursive stems as (
    select word as item from {{ ref('corpus.words') }}
    union
    {{ without_suffixes('stems', ref('chain.inventory'), settings.chain.longest_affix) }}
)

select item from stems
