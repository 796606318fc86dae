{#
about: >
  One row per place, with what the corpus's other words do beside the same head, tail and letters.
  A corpus word's own part is taken out of each count; a new word has none.
scope: inline
key: [word_id, position]
#}
select
    places.*,
    profile.* exclude (profile.words, profile.places),
    ln(profile.words + 1) as vocabulary_scale,
    ln(profile.places + 2) as places_scale,
    1e0 - places.is_new as own,
    cast(places.is_cut as double) as cut,
    greatest(coalesce(heads.places, 0) - own, 0) as head_others,
    places.head_cuts - cut as head_other_cuts,
    coalesce(heads.free - own * places.tail_is_free, 0) as head_free_rests,
    coalesce(heads.free_cuts - cut * places.tail_is_free, 0) as head_free_cuts,
    coalesce(
        heads.forks - own * (cast(places.tail_branching > 0 as integer) - by_tail.tail_forks), 0
    ) as head_forking_rests,
    coalesce(heads.commoner - own * cast(places.tail_ratio > 1 as integer), 0)
        as head_commoner_rests,
    coalesce(heads.branching - own * places.tail_branching, 0) as head_rests_branching,
    coalesce(heads.surprise - own * places.tail_surprise, 0) as head_rests_surprise,
    coalesce(by_head.head_entropy, 0) as usual_head_entropy,
    greatest(coalesce(tails.places, 0) - own, 0) as tail_others,
    places.tail_cuts - cut as tail_other_cuts,
    coalesce(tails.free - own * places.head_is_free, 0) as tail_free_rests,
    coalesce(tails.free_cuts - cut * places.head_is_free, 0) as tail_free_cuts,
    coalesce(
        tails.forks - own * (cast(places.head_branching > 0 as integer) - by_head.head_forks), 0
    ) as tail_forking_rests,
    coalesce(tails.commoner - own * cast(places.head_ratio > 1 as integer), 0)
        as tail_commoner_rests,
    coalesce(tails.surprise - own * places.head_surprise, 0) as tail_rests_surprise,
    coalesce(by_tail.tail_entropy, 0) as usual_tail_entropy,
    coalesce(at_01.places - own, 0) as others_01,
    coalesce(at_01.cuts - cut, 0) as cuts_01,
    coalesce(at_01.free - own * places.head_is_free, 0) as free_01,
    coalesce(at_01.free_cuts - cut * places.head_is_free, 0) as free_cuts_01,
    coalesce(at_01.head_surprise / at_01.places, 0) as head_surprise_01,
    coalesce(at_01.tail_surprise / at_01.places, 0) as tail_surprise_01,
    coalesce(at_10.head_surprise / at_10.places, 0) as head_surprise_10,
    coalesce(at_11.places - own, 0) as others_11,
    coalesce(at_11.cuts - cut, 0) as cuts_11,
    coalesce(at_20.places - own, 0) as others_20,
    coalesce(at_20.cuts - cut, 0) as cuts_20,
    coalesce(at_20.free - own * places.tail_is_free, 0) as free_20,
    coalesce(at_20.free_cuts - cut * places.tail_is_free, 0) as free_cuts_20,
    coalesce(at_30.places - own, 0) as others_30,
    coalesce(at_30.cuts - cut, 0) as cuts_30,
    coalesce(at_03.places - own, 0) as others_03,
    coalesce(at_03.cuts - cut, 0) as cuts_03
from {{ ref('primed.places') }} as places
cross join {{ ref('primed.profile') }} as profile
left join {{ ref('primed.lengths') }} as by_head on places.head_length = by_head.length
left join {{ ref('primed.lengths') }} as by_tail on places.tail_length = by_tail.length
left join {{ ref('primed.head_habits') }} as heads on places.head_id = heads.id
left join {{ ref('primed.tail_habits') }} as tails on places.tail_id = tails.id
left join {{ ref('primed.contexts') }} as at_01
    on places.letters_01 = at_01.letters and at_01.shape = 1
left join {{ ref('primed.contexts') }} as at_10
    on places.letters_10 = at_10.letters and at_10.shape = 10
left join {{ ref('primed.contexts') }} as at_11
    on places.letters_11 = at_11.letters and at_11.shape = 11
left join {{ ref('primed.contexts') }} as at_20
    on places.letters_20 = at_20.letters and at_20.shape = 20
left join {{ ref('primed.contexts') }} as at_30
    on places.letters_30 = at_30.letters and at_30.shape = 30
left join {{ ref('primed.contexts') }} as at_03
    on places.letters_03 = at_03.letters and at_03.shape = 3
