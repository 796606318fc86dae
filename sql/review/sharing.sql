-- For each of a word's morphs, the commonest other words that have it.
with wanted as (
    select
        unnest(getvariable('morphs')) as morph,
        generate_subscripts(getvariable('morphs'), 1) as place
),

uses as (
    select
        word,
        morphs,
        unnest(morphs) as morph,
        unnest(roles) as role
    from analyses
    where
        method = getvariable('method')
        and word <> getvariable('word')
        and list_has_any(morphs, getvariable('morphs'))
),

-- The "s" that starts a word is not the one that ends "seas".
alike as (
    select distinct
        wanted.place,
        uses.word,
        uses.morphs
    from wanted
    inner join uses on wanted.morph = uses.morph
    where
        (wanted.place > 1 or uses.role <> 'suffix')
        and (wanted.place < len(getvariable('morphs')) or uses.role <> 'prefix')
)

select
    alike.place,
    alike.morphs,
    words.frequency,
    count(*) over (partition by alike.place) as sharers
from alike
inner join words on alike.word = words.word
qualify
    row_number() over (partition by alike.place order by words.frequency desc, alike.word asc)
    <= getvariable('most')
order by alike.place asc, words.frequency desc, alike.word asc;
