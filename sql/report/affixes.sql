with commonest as (
    select
        role,
        morph,
        words
    from morphemes
    where method = getvariable('method') and role <> 'root'
    qualify row_number() over (partition by role order by words desc, morph asc) <= 15
),

uses as (
    select distinct
        word,
        unnest(morphs) as morph,
        unnest(roles) as role
    from analyses
    where method = getvariable('method')
)

select
    commonest.role,
    commonest.morph,
    commonest.words,
    first(uses.word order by words.frequency desc, uses.word asc) as example
from commonest
inner join uses on commonest.morph = uses.morph and commonest.role = uses.role
inner join words on uses.word = words.word
group by commonest.role, commonest.morph, commonest.words
order by commonest.words desc, commonest.morph asc, commonest.role asc;
