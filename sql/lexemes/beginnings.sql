{#
about: >
  One row per beginning that inflection may add or change. There are none unless the words alternate
  about as much at their start as at their end.
scope: internal
key: [beginning]
columns:
  beginning: The first letters of many words.
#}
with commonest as (
    select word
    from {{ ref('lexemes.sample') }}
    qualify rank() over (order by frequency desc) <= 10000
),

trimmed as (
    select
        sides.at_start,
        if(sides.at_start, left(words.word, sizes.size), right(words.word, sizes.size))
            as affix,
        if(
            sides.at_start,
            substr(words.word, sizes.size + 1),
            left(words.word, length(words.word) - sizes.size)
        ) as rest
    from commonest as words
    cross join range(5) as sizes (size)
    cross join (values (true), (false)) as sides (at_start)
    where length(words.word) - sizes.size >= 4
),

-- The s of walks alternates, as walk or walked has another letter there.
alternating as (
    select
        at_start,
        rest
    from trimmed
    group by at_start, rest
    having
        min(unicode(if(at_start, right(affix, 1), affix)))
        <> max(unicode(if(at_start, right(affix, 1), affix)))
),

ranked as (
    select
        trimmed.at_start,
        trimmed.affix,
        count(*) as uses,
        row_number() over (
            partition by trimmed.at_start order by count(*) desc, trimmed.affix asc
        ) as place
    from trimmed
    inner join alternating
        on trimmed.at_start = alternating.at_start and trimmed.rest = alternating.rest
    where trimmed.affix <> ''
    group by trimmed.at_start, trimmed.affix
),

balance as (
    select
        sum(uses) filter (where at_start) as start_uses,
        coalesce(sum(uses) filter (where not at_start), 0) as end_uses
    from ranked
    where place <= 10
)

select ranked.affix as beginning
from ranked
cross join balance
where
    ranked.at_start
    and ranked.place <= 40
    and ranked.uses >= 3
    and balance.start_uses > 0.7 * balance.end_uses
