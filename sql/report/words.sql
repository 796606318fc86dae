-- Each morph is its spelling, its role's first letter and its underlying form, parted by tabs.
with written as (
    select
        word,
        list_transform(
            list_zip(morphs, roles, underlying),
            lambda m: concat_ws(chr(9), m[1], left(m[2], 1), m[3])
        ) as parts
    from analyses
    where method = getvariable('method')
)

select
    written.word,
    words.frequency,
    array_to_string(written.parts, ' ') as analysis
from written
inner join words on written.word = words.word
order by words.frequency desc, written.word asc;
