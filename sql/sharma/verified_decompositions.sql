{#
about: >
  Stage 4, step 2. One row per decomposed word, after each unverified part has merged with the
  next, as crAi + T + o becomes crAi + To. Spaces divide the parts of its extension.
scope: temporary
key: [word]
#}
{% import 'sharma/text.jinja' as text %}
with false_points as (
    select
        parts.word,
        parts.point + length(parts.part) as point
    from {{ ref('sharma.reduced_decompositions') }} as parts
    inner join {{ ref('sharma.new_suffix_parts') }} as new_parts on parts.part = new_parts.part
    where not new_parts.verified
),

kept as (
    select
        parts.word,
        list_sort(list(parts.point)) as points
    from {{ ref('sharma.reduced_decompositions') }} as parts
    anti join false_points on parts.word = false_points.word and parts.point = false_points.point
    group by parts.word
)

select
    word,
    array_to_string({{ text.parts('word', 'points') }}, ' ') as extension
from kept
