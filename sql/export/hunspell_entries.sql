-- One row per line of the dictionary: each word that reaches the floor, and each base whose forms
-- together do, with the flags of its classes. A base that is no such word needs an affix.
with bases as (
    select
        forms.base,
        sum(forms.frequency) as tokens,
        list(classes.flag) filter (where classes.flag is not null) as flags
    from hunspell_forms as forms
    left join hunspell_classes as classes
        on
            forms.side = classes.side and forms.edge = classes.edge
            and forms.strip = classes.strip and forms.affix = classes.affix
    group by forms.base, forms.side
    having tokens >= getvariable('min_frequency') and flags is not null
),

flagged as (
    select
        base,
        list_sort(flatten(list(flags))) as flags
    from bases
    group by base
),

listed as (
    select word
    from words
    where frequency >= getvariable('min_frequency')
)

select
    coalesce(listed.word, flagged.base) as entry,
    listed.word is null as needs_affix,
    coalesce(flagged.flags, []) as flags
from listed
full join flagged on listed.word = flagged.base
order by entry;
