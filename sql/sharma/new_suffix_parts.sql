{#
about: >
  Stage 4, step 1. One row per part that is not an initial suffix. It is verified if it ends a word
  of the corpus somewhere, as khn does when sbhAkhn occurs.
scope: temporary
key: [part]
#}
select
    parts.part,
    count(words.word) > 0 or not {{ settings.sharma.verification }} as verified
from {{ ref('sharma.reduced_decompositions') }} as parts
anti join {{ ref('sharma.initial_suffixes') }} as initial on parts.part = initial.suffix
left join {{ ref('corpus.words') }} as words
    on left(parts.word, parts.point + length(parts.part)) = words.word
group by parts.part
