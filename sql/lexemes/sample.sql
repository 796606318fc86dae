{#
about: One row for each of the commonest words, from which the rules are learnt at a bounded cost.
scope: temporary
key: [word]
#}
select
    word,
    frequency
from {{ ref('corpus.words') }}
order by frequency desc, length(word) asc, word asc
limit 50000
