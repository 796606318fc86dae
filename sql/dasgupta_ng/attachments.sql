{#
about: One row per way to read a word as another word plus a kept affix, accepted or not.
key: [word, side, affix]
columns:
  word: The longer word.
  base: The word left when the affix is taken off.
  affix: A kept affix.
  side: prefix or suffix.
  wrfr: The word-root frequency ratio, the word's frequency over the base's.
  support: >
    The suffix-level similarity, the summed weights in suffix_pairs of the similar suffixes that the
    base takes too. Null for a prefix.
  confidence: >
    From 0 to 1, how likely the affix rather than luck explains a base of this length.
  accepted: Whether the word counts as derived from the base, and so is no root.
  reason: "Why not: frequency ratio, suffix similarity or chance. Null if accepted."
#}
{% set method = settings.dasgupta_ng %}
with measured as (
    select
        splits.*,
        endings.support,
        splits.frequency / splits.base_frequency as wrfr,
        if(splits.side = 'suffix', {{ method.suffix_wrfr }}, {{ method.prefix_wrfr }}) as max_wrfr,
        greatest(splits.reliability, 0) as real_share,
        coalesce(
            real_share / nullif(real_share + (1 - real_share) * coalesce(chances.chance, 0), 0), 0
        ) as confidence
    from {{ ref('dasgupta_ng.kept_splits') }} as splits
    left join {{ ref('dasgupta_ng.endings') }} as endings
        on splits.base = endings.head and splits.affix = endings.suffix and splits.side = 'suffix'
    left join {{ ref('dasgupta_ng.chances') }} as chances
        on splits.side = chances.side and length(splits.base) = chances.base_length
),

judged as (
    select
        *,
        case
            -- A long base is no accident: "establishment".
            when base_letters > 8 then null
            -- "candidate" is 54 times as frequent as "candid".
            when max_wrfr > 0 and wrfr >= max_wrfr then 'frequency ratio'
            {% if method.chance_test %}
                -- "car" + "d": a doubtful affix on a short base needs a paradigm behind it.
                when confidence < 0.5
                    then if(0.15 * coalesce(support, 0) > greatest(wrfr, 2), null, 'chance')
                when reliability > 0.15 then null
            {% endif %}
            when
                {{ method.suffix_similarity }}
                and wrfr > 1 and letters(word) <= 10 and 0.15 * support < wrfr
                then 'suffix similarity'
        end as reason
    from measured
)

select
    word,
    base,
    affix,
    side,
    wrfr,
    support,
    confidence,
    reason is null as accepted,
    reason
from judged
