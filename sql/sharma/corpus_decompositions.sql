{#
about: >
  Stage 1, step 2 (Dic). One row per way to write a word as another word, of enough phonemes,
  plus some letters.
scope: temporary
key: [word, base]
#}
with bases as (
    select counts.word as base
    from {{ ref('sharma.phoneme_counts') }} as counts
    cross join {{ ref('sharma.thresholds') }} as thresholds
    where counts.phonemes >= thresholds.min_phonemes
)

select
    cuts.word,
    cuts.head as base,
    cuts.tail as suffix
from {{ ref('corpus.cuts') }} as cuts
semi join bases on cuts.head = bases.base
