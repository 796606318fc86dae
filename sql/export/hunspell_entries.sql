-- One row per line of the dictionary: each word that reaches the floor, and each base whose forms
-- together do, with its classes. A base that is no such word needs an affix.
with bases as (
    select
        forms.base,
        sum(forms.frequency) as tokens,
        list(known.class) filter (where known.class is not null) as classes
    from hunspell_forms as forms
    left join hunspell_classes as known
        on
            forms.side = known.side and forms.edge = known.edge
            and forms.strip = known.strip and forms.affix = known.affix
    -- Many a typo is two letters and an affix. From U+2E80 on, a character is a whole syllable.
    where length(forms.base) > 2 or unicode(forms.base) >= unicode('⺀')
    group by forms.base, forms.side
    having tokens >= getvariable('min_frequency') and classes is not null
),

classed as (
    select
        base,
        list_sort(flatten(list(classes))) as classes
    from bases
    group by base
),

listed as (
    select word
    from words
    where frequency >= getvariable('min_frequency')
)

select
    coalesce(listed.word, classed.base) as entry,
    listed.word is null as needs_affix,
    coalesce(classed.classes, []) as classes
from listed
full join classed on listed.word = classed.base
order by entry;
