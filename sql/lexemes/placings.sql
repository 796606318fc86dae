{#
about: One row per wanted word, with its lexeme and its search key.
scope: temporary
key: [word]
#}
with places as (
    select
        word,
        unnest(range(3, length(word))) as place
    from {{ ref('lexemes.wanted') }}
),

bases as (
    select
        places.word,
        min(words.word) as base
    from places
    inner join {{ ref('lexemes.endings') }} as endings
        on substr(places.word, places.place + 1) = endings.ending
    inner join {{ ref('corpus.words') }} as words on left(places.word, places.place) = words.word
    group by places.word
)

select
    wanted.word,
    coalesce(bases.base, wanted.word) as lexeme,
    left(coalesce(bases.base, wanted.word), 5) as key
from {{ ref('lexemes.wanted') }} as wanted
left join bases on wanted.word = bases.word
