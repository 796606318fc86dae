{#
about: >
  Stage 5, steps 2 to 4. One row per extension with a valid replacement, which may be itself. Rare
  leading parts go to the base, as in bzAr + khn + r; composite parts come apart, as znr does.
scope: temporary
key: [extension]
#}
{% import 'sharma/text.jinja' as text %}
with valid as (
    select
        counts.letters,
        counts.depths
    from {{ ref('sharma.extension_counts') }} as counts
    cross join {{ ref('sharma.thresholds') }} as thresholds
    where counts.words >= thresholds.min_words
),

endings as (
    select
        extension,
        letters,
        unnest(depths) as depth,
        unnest(
            list_transform(depths, lambda depth: list_filter(depths, lambda d: d <= depth))
        ) as later_depths
    from {{ ref('sharma.extension_counts') }}
),

-- The shortest base first, then the highest degree.
best as (
    select
        endings.extension,
        valid.letters,
        valid.depths
    from endings
    inner join valid on right(endings.letters, endings.depth) = valid.letters
    where list_has_all(valid.depths, endings.later_depths)
    qualify
        rank() over (
            partition by endings.extension order by endings.depth desc, length(valid.depths) desc
        ) = 1
),

-- Alternatives that tie are unified.
unified as (
    select
        extension,
        letters,
        list_sort(
            list_transform(list_distinct(flatten(list(depths))), lambda d: length(letters) - d)
        ) as points
    from best
    group by extension, letters
)

select
    extension,
    letters,
    {{ text.parts('letters', 'points') }} as suffixes
from unified
