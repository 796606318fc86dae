{#
about: One row per split whose affix is kept.
scope: temporary
key: [word, side, affix]
#}
select
    splits.word,
    splits.side,
    splits.affix,
    splits.base,
    splits.base_letters,
    splits.base_frequency,
    splits.frequency,
    splits.teaches,
    affixes.reliability
from {{ ref('dasgupta_ng.splits') }} as splits
inner join {{ ref('dasgupta_ng.affixes') }} as affixes
    on splits.side = affixes.side and splits.affix = affixes.affix and affixes.kept
