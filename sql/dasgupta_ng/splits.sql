{#
about: One row per way to cut a word into a base, which is a word too, and a candidate affix.
scope: temporary
key: [word, side, affix]
#}
{% for side, base, affix in [('suffix', 'head', 'tail'), ('prefix', 'tail', 'head')] %}
    {% if not loop.first %}
        union all
    {% endif %}
    select
        cuts.word,
        {{ side }} as side,
        cuts.{{ affix | safe }} as affix,
        bases.word as base,
        bases.letters as base_letters,
        bases.frequency as base_frequency,
        words.frequency,
        words.teaches
    from {{ ref('corpus.cuts') }} as cuts
    inner join {{ ref('dasgupta_ng.vocabulary') }} as bases
        on cuts.{{ base | safe }} = bases.word and bases.is_base
    inner join {{ ref('dasgupta_ng.vocabulary') }} as words on cuts.word = words.word
{% endfor %}
