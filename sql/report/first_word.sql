-- The word that the search starts with: a common one with two affixes and mostly root, if any.
with shapes as (
    select
        word,
        least(length(morphs), 3) as pieces,
        length(list_filter(roles, lambda r: r = 'root')) = 1
        and 2 * length(morphs[list_position(roles, 'root')]) >= length(word) as is_plain
    from analyses
    where method = getvariable('method')
)

select shapes.word
from shapes
inner join words on shapes.word = words.word
order by shapes.is_plain desc, shapes.pieces desc, words.frequency desc, shapes.word asc
limit 1;
