{#
about: One row per word to judge. A build judges the corpus's; a look-up gives others instead.
scope: inline
key: [word]
#}
select word
from {{ ref('corpus.words') }}
