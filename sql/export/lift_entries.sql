-- One row per morpheme: a role and an underlying form, with its other spellings and example words.
with uses as (
    select
        analyses.word,
        analyses.morphs,
        words.frequency,
        unnest(analyses.underlying) as form,
        unnest(analyses.morphs) as morph,
        unnest(analyses.roles) as role
    from analyses
    inner join words on analyses.word = words.word
    where analyses.method = getvariable('method')
),

-- A word that repeats a morpheme counts once. Each spelling's commonest word comes first among the
-- examples, and the morpheme on its own last.
holders as (
    select
        form,
        role,
        word,
        frequency,
        morphs,
        list(morph) as spellings,
        row_number() over (
            partition by form, role, min(morph) order by word = form asc, frequency desc, word asc
        ) as place
    from uses
    group by form, role, word, frequency, morphs
)

select
    form,
    role,
    list_sort(list_distinct(flatten(list(list_filter(spellings, lambda s: s <> form))))) as others,
    sum(frequency) as tokens,
    count(*) as words,
    min_by(morphs, (word = form, place, -frequency, word), getvariable('examples')) as examples
from holders
group by form, role
having tokens >= getvariable('min_frequency')
order by tokens desc, form asc, role asc;
