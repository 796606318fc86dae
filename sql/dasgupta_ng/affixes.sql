{#
about: One row per candidate affix, a string that turns one word into another, kept or not.
key: [side, affix]
columns:
  affix: The string.
  side: prefix or suffix.
  bases: How many words it attaches to.
  score: Its letters times its bases, or with the metric strength, times their summed strength.
  reliability: >
    The share of the words with this string at their edge in which it leaves a base, beyond what
    luck would give: 1 is always, 0 or less is luck. Null with one base.
  kept: Whether the method uses it. Composite suffixes are kept, and cut into their parts.
  reason: "Why not: one base, inside a conjunct, low score or chance. Null if kept."
#}
{% set method = settings.dasgupta_ng %}
-- The thresholds are stated for 60,000 words.
with scales as (
    select count(*) / 60000 as scale
    from {{ ref('dasgupta_ng.vocabulary') }}
    where teaches
),

luck as (
    select
        exposures.side,
        exposures.affix,
        sum(exposures.words) as words,
        sum(exposures.words * coalesce(chances.chance, 0)) as lucky_bases
    from {{ ref('dasgupta_ng.exposures') }} as exposures
    left join {{ ref('dasgupta_ng.chances') }} as chances
        on exposures.side = chances.side and exposures.base_length = chances.base_length
    group by exposures.side, exposures.affix
),

measured as (
    select
        candidates.*,
        scales.scale,
        (candidates.bases - luck.lucky_bases) / (luck.words - luck.lucky_bases) as reliability,
        if(
            candidates.side = 'suffix', {{ method.suffix_threshold }}, {{ method.prefix_threshold }}
        ) as threshold,
        {% if method.length_thresholds %}
            greatest(1, 4 - letters(candidates.affix)) as handicap
        {% else %}
            1 as handicap
        {% endif %}
    from {{ ref('dasgupta_ng.candidate_affixes') }} as candidates
    cross join scales
    left join luck on candidates.side = luck.side and candidates.affix = luck.affix
),

judged as (
    select
        *,
        case
            when bases < 2 then 'one base'
            when side = 'prefix' and ends_in_virama(affix) then 'inside a conjunct'
            {% if method.selection == 'top' %}
                when
                    row_number() over (
                        partition by side order by bases < 2 asc, score / handicap desc, affix asc
                    ) > ceil(threshold * scale)
                    then 'low score'
            {% elif method.selection == 'fixed' %}
                when score <= threshold * handicap then 'low score'
            {% else %}
                when score <= threshold * handicap * scale then 'low score'
            {% endif %}
            -- English "t" ends so many words that it leaves hundreds of bases by luck.
            when {{ method.chance_test }} and reliability < 0.03 then 'chance'
        end as reason
    from measured
)

select
    affix,
    side,
    bases,
    score,
    reliability,
    reason is null as kept,
    reason
from judged
