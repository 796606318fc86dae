{#
about: One row per run of letters around a position, with sums over the positions that have it.
scope: internal
key: [shape, letters]
columns:
  shape: How many letters before the position and how many after, as the two digits of a number.
  letters: Their code points as digits in base 2^21, with 0 beyond the word's edge.
  places: How many positions have them.
  cuts: At how many chain cuts.
  head_surprise: The sum of how unexpected the next letter is after each head.
  tail_surprise: The sum of how unexpected the letter before each tail is.
  free: At how many the rest of the word, on the side without letters, is a free word.
  free_cuts: At how many of those chain cuts.
#}
{% for shape in ['01', '10', '11', '20', '30', '03'] %}
    {% set rest = ('head' if shape.startswith('0') else 'tail') | safe %}
    {% if not loop.first %}
        union all
    {% endif %}
    select
        cast({{ shape | int }} as tinyint) as shape,
        cast(letters_{{ shape | safe }} as bigint) as letters,
        cast(count(*) as integer) as places,
        cast(sum(is_cut) as integer) as cuts,
        sum(head_surprise) as head_surprise,
        sum(tail_surprise) as tail_surprise,
        cast(sum({{ rest }}_is_free) as integer) as free,
        cast(sum({{ rest }}_is_free * is_cut) as integer) as free_cuts
    from {{ ref('primed.places') }}
    group by letters_{{ shape | safe }}
{% endfor %}
