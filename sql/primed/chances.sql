{#
about: One row per position in a wanted word where a cut has a probability of 0.02 or more.
scope: inline
key: [word, position]
#}
-- The sum is written out from `primed.weights`.
with scored as (
    select
        word_id,
        position,
        1 / (1 + exp(-opinion - ({{ ref('primed_sum_revising') }}))) as probability
    from {{ ref('primed.revisions') }}
)

select
    subjects.word,
    cast(scored.position as integer) as position,
    round(scored.probability, 4) as probability
from scored
inner join {{ ref('primed.subjects') }} as subjects on scored.word_id = subjects.word_id
cross join {{ ref('primed.profile') }} as profile
-- A sentence or two holds no evidence, and the weights would make cuts out of that.
where scored.probability >= 0.02 and profile.words >= 20
