{#
about: >
  One row per run of letters around a position, with the cuts that the first opinion expects there.
  Only a small corpus has rows: there chain finds little, and this says more than its habits do.
scope: internal
key: [shape, letters]
columns:
  shape: As in primed_contexts; 0 is for all positions.
  letters: As in primed_contexts.
  places: How many positions have them.
  cuts: The sum of the first opinion's probabilities there.
#}
with chances as materialized (
    select
        *,
        0 as letters_00,
        summable(1 / (1 + exp(-opinion))) as chance
    from {{ ref('primed.opinions') }}
    where is_new = 0 and (select profile.smallness from {{ ref('primed.profile') }} as profile) > 0
)

{% for shape in ['00', '11', '30', '03'] %}
    {% if not loop.first %}
        union all
    {% endif %}
    select
        cast({{ shape | int }} as tinyint) as shape,
        cast(letters_{{ shape | safe }} as bigint) as letters,
        cast(count(*) as integer) as places,
        sum(chance) as cuts
    from chances
    group by letters_{{ shape | safe }}
{% endfor %}
