{#
about: One row per word that a rule ties to a more frequent one, with the likeliest of those.
scope: temporary
key: [word]
#}
-- Two words of the corpus find each other one way. A new word must look both ways.
with moves as (
    select * exclude (reversible)
    from {{ ref('lexemes.rules') }}
    union all by name
    select
        other_beginning as beginning,
        other_ending as ending,
        edge,
        beginning as other_beginning,
        ending as other_ending,
        probability,
        inflects
    from {{ ref('lexemes.rules') }}
    where
        reversible
        and exists (
            select 1 from {{ ref('lexemes.subjects') }} as subjects
            where subjects.frequency = 0
        )
),

pairs as (
    select
        moves.probability,
        moves.inflects,
        (-cores.frequency, length(cores.word), cores.word) as this,
        (-words.frequency, length(words.word), words.word) as other
    from {{ ref('lexemes.cores') }} as cores
    inner join moves
        on
            cores.beginning = moves.beginning
            and cores.ending = moves.ending
            and cores.edge = moves.edge
    inner join {{ ref('corpus.words') }} as words
        on moves.other_beginning || cores.core || moves.other_ending = words.word
    -- Bed is far too rare to be a form of be, and so short a core cannot outweigh that.
    where
        cores.edge <> ''
        or cores.frequency = 0
        or cores.frequency / words.frequency between 0.05 and 20
)

select
    greatest(this, other)[3] as word,
    min((-probability, least(this, other)))[2][3] as parent,
    bool_or(inflects) as inflects
from pairs
group by all
