{#
about: >
  For stage 2, step 5. One row per initial suffix and shorter ending that may come off it, because
  enough of the suffix's bases also make a word with the rest, as walk does with the er of ers.
scope: temporary
key: [suffix, ending]
#}
select
    initial.suffix,
    shallower.suffix as ending
from {{ ref('sharma.corpus_decompositions') }} as deeper
inner join {{ ref('sharma.initial_suffixes') }} as initial on deeper.suffix = initial.suffix
inner join {{ ref('sharma.corpus_decompositions') }} as shallower
    on deeper.word = shallower.word and length(deeper.base) < length(shallower.base)
group by initial.suffix, shallower.suffix, initial.bases
having count(*) >= {{ settings.sharma.min_joint_share }} * initial.bases
