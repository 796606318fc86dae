{#
about: One row per word to place. A build places the corpus's; a look-up gives others instead.
scope: temporary
key: [word]
#}
select word
from {{ ref('corpus.words') }}
