{#
about: >
  One row per place, with its first opinion and the features that revise it: how that opinion runs
  in other words with the same letters, and how readily the corpus as a whole should be cut.
scope: inline
key: [word_id, position]
#}
with overall as (
    select
        profile.smallness,
        profile.word_heads,
        coalesce(echoes.cuts / echoes.places, 0) as rate
    from {{ ref('primed.profile') }} as profile
    left join {{ ref('primed.echoes') }} as echoes on echoes.shape = 0
),

echoed as (
    select
        opinions.*,
        overall.*,
        (1 - opinions.is_new) / (1 + exp(-opinions.opinion)) as own,
        (greatest(at_11.cuts - own, 0) + overall.rate)
        / coalesce(at_11.places + opinions.is_new, 1) as rate_11,
        (greatest(at_30.cuts - own, 0) + overall.rate)
        / coalesce(at_30.places + opinions.is_new, 1) as rate_30,
        (greatest(at_03.cuts - own, 0) + overall.rate)
        / coalesce(at_03.places + opinions.is_new, 1) as rate_03
    from {{ ref('primed.opinions') }} as opinions
    cross join overall
    left join {{ ref('primed.echoes') }} as at_11
        on opinions.letters_11 = at_11.letters and at_11.shape = 11
    left join {{ ref('primed.echoes') }} as at_30
        on opinions.letters_30 = at_30.letters and at_30.shape = 30
    left join {{ ref('primed.echoes') }} as at_03
        on opinions.letters_03 = at_03.letters and at_03.shape = 3
)

select
    word_id,
    position,
    is_new,
    opinion,
    smallness,
    smallness * opinion as small_opinion,
    smallness * ln((rate_11 + 0.02) / (rate + 0.02)) as pair_echo,
    smallness * ln((rate_30 + 0.02) / (rate + 0.02)) as three_before_echo,
    smallness * ln((rate_03 + 0.02) / (rate + 0.02)) as three_after_echo,
    1 as leaning,
    word_heads
from echoed
