{#
about: >
  One row per candidate affix and length of what it leaves of a word: how often that rest is a
  base. The affix is null for all strings with fewer than two bases together.
scope: temporary
key: [side, affix, base_length]
#}
with repeated as (
    select *
    from {{ ref('dasgupta_ng.candidate_affixes') }}
    where bases > 1
),

tries as (
    {% for side, base, affix in [('suffix', 'head', 'tail'), ('prefix', 'tail', 'head')] %}
        {% if not loop.first %}
            union all
        {% endif %}
        select
            {{ side }} as side,
            repeated.affix,
            length(cuts.{{ base | safe }}) as base_length,
            count(*) as words
        from {{ ref('corpus.cuts') }} as cuts
        inner join {{ ref('dasgupta_ng.vocabulary') }} as words
            on cuts.word = words.word and words.teaches
        left join repeated
            on cuts.{{ affix | safe }} = repeated.affix and repeated.side = {{ side }}
        where base_length >= {{ settings.dasgupta_ng.min_root_length }}
        group by all
    {% endfor %}
),

hits as (
    select
        splits.side,
        repeated.affix,
        length(splits.base) as base_length,
        count(*) as bases
    from {{ ref('dasgupta_ng.splits') }} as splits
    left join repeated on splits.side = repeated.side and splits.affix = repeated.affix
    where splits.teaches
    group by all
)

select
    tries.side,
    tries.affix,
    tries.base_length,
    tries.words,
    coalesce(hits.bases, 0) as bases
from tries
left join hits
    on
        tries.side = hits.side
        and tries.affix is not distinct from hits.affix
        and tries.base_length = hits.base_length
