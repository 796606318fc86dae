{#
about: >
  One row per string that is no base, yet comes before two or more well supported suffixes in words
  that nothing else divides: "perplex" and "stabil". Three make it a root.
scope: internal
key: [root]
columns:
  root: The string.
  suffixes: Those suffixes.
  kept: Whether they start with three different characters.
#}
with evidence as (
    select
        endings.head,
        endings.suffix
    from {{ ref('dasgupta_ng.endings') }} as endings
    inner join {{ ref('dasgupta_ng.plain_verdicts') }} as words
        on endings.word = words.word and words.division is null
    anti join {{ ref('dasgupta_ng.vocabulary') }} as bases
        on endings.head = bases.word and bases.is_base
    where
        {{ settings.dasgupta_ng.unseen_roots }}
        and endings.support >= 5
        -- Two letters come before almost anything, so they need most of a paradigm.
        and (endings.support >= 25 or letters(endings.head) > 2)
        and letters(endings.head) > 1
        and not ends_in_virama(endings.head)
)

select
    head as root,
    list(suffix order by suffix) as suffixes,
    -- Before "ed", "er" and "es", the root may well end in "e".
    count(distinct left(suffix, 1)) >= 3 as kept
from evidence
group by head
having count(*) > 1
