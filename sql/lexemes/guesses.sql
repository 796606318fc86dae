{#
about: >
  One row per word that the corpus lacks, with its parent's lexeme and key. No build makes this; a
  look-up does. A word that is no inflection of the corpus's is offered bare of its likeliest affix.
scope: temporary
key: [word]
#}
with bared as (
    select
        cores.word,
        min((-rules.probability, cores.core))[2] as core
    from {{ ref('lexemes.cores') }} as cores
    inner join {{ ref('lexemes.rules') }} as rules
        on
            cores.beginning = rules.beginning
            and cores.ending = rules.ending
            and cores.edge = rules.edge
    where rules.inflects and rules.edge <> '' and rules.other_beginning || rules.other_ending = ''
    group by cores.word
)

select
    subjects.word,
    if(links.inflects, parents.lexeme, subjects.word) as lexeme,
    coalesce(parents.key, left(subjects.word, key_lengths.key_length)) as key,
    if(links.inflects, null, bared.core) as bare
from {{ ref('lexemes.subjects') }} as subjects
left join {{ ref('lexemes.links') }} as links on subjects.word = links.word
left join {{ ref('lexicon.lexemes') }} as parents on links.parent = parents.word
left join bared on subjects.word = bared.word
cross join {{ ref('lexemes.key_lengths') }} as key_lengths
