{#
about: One row per word, with its decomposition in the form that all methods share.
scope: temporary
key: [word]
#}
select
    word,
    list_prepend(base, suffixes) as morphs,
    list_prepend('root', list_transform(suffixes, lambda suffix: 'suffix')) as roles,
    morphs as underlying,
    cast(1 as double) as score
from {{ ref('sharma.decompositions') }}
