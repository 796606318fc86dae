{#
about: One row per place, with the log odds of a cut from its own features and its neighbours'.
scope: temporary
key: [word_id, position]
#}
-- The three sums are written out from `primed.weights`.
with weighed as (
    select
        word_id,
        position,
        is_new,
        letters_11,
        letters_30,
        letters_03,
        {{ ref('primed_sum_here') }} as here,
        {{ ref('primed_sum_as_next') }} as as_next,
        {{ ref('primed_sum_as_previous') }} as as_previous
    from {{ ref('primed.features') }}
)

select
    * exclude (here, as_next, as_previous),
    here + lead(as_next, 1, 0) over word + lag(as_previous, 1, 0) over word as opinion
from weighed
window word as (partition by word_id order by position)
