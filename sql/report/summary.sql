with corpus as (
    select
        count(*) as words,
        sum(frequency) as tokens
    from words
),

inventory as (
    select
        count(*) filter (where role = 'root') as roots,
        count(*) filter (where role = 'suffix') as suffixes,
        count(*) filter (where role = 'prefix') as prefixes
    from morphemes
    where method = getvariable('method')
),

cuts as (
    select avg(length(morphs)) as morphs_per_word
    from analyses
    where method = getvariable('method')
)

select
    corpus.words,
    corpus.tokens,
    (select count(*) from documents) as documents,
    inventory.roots,
    inventory.suffixes,
    inventory.prefixes,
    cuts.morphs_per_word
from corpus
cross join inventory
cross join cuts;
