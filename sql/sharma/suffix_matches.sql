{#
about: Stage 2, step 2 (D1). One row per word and initial suffix that it ends in.
scope: temporary
key: [word, base]
#}
select
    cuts.word,
    cuts.head as base,
    cuts.tail as suffix
from {{ ref('corpus.cuts') }} as cuts
semi join {{ ref('sharma.initial_suffixes') }} as initial on cuts.tail = initial.suffix
