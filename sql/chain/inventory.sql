{#
about: >
  One row per candidate affix: the strings that most often lead from a base to a word or to
  another base. Training decides which of them are real.
scope: temporary
key: [side, affix]
#}
with places as (
    select
        side,
        base,
        unnest(range(1, length(base))) as place
    from {{ ref('chain.bases') }}
    where not is_word
),

-- Cutting bases too finds the affixes that never stand at a word's edge.
inner_cuts as (
    select
        side,
        left(base, place) as head,
        substr(base, place + 1) as tail
    from places
    where can_start_morph(tail)
),

{% for side, base, affix in [('suffix', 'head', 'tail'), ('prefix', 'tail', 'head')] %}
    {{ side | safe }}_counts as (
        select
            {{ side }} as side,
            cuts.{{ affix | safe }} as affix,
            count(*) as bases
        from (
            select
                head,
                tail
            from {{ ref('corpus.cuts') }}
            union all
            select
                head,
                tail
            from inner_cuts
            where side = {{ side }}
        ) as cuts
        semi join {{ ref('chain.bases') }} as bases
            on cuts.{{ base | safe }} = bases.base and bases.side = {{ side }}
        where length(cuts.{{ affix | safe }}) <= {{ settings.chain.longest_affix }}
        group by all
        having
            count(*) >= 3
            {% if side == 'prefix' %}
                -- No word starts with a vowel sign, though what is left of one may.
                and not regexp_matches(affix, '^\p{M}')
            {% endif %}
        order by count(*) desc, affix asc
        limit {{ settings.chain.suffixes if side == 'suffix' else settings.chain.prefixes }}
    ),
{% endfor %}

chosen as (
    select * from suffix_counts
    union all
    select * from prefix_counts
)

select
    cast(row_number() over (order by side, affix) as smallint) as affix_id,
    side,
    affix,
    bases
from chosen
