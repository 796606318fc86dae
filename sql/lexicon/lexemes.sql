{#
about: One row per word, with the form that heads its inflections and its key for a search index.
key: [word]
columns:
  word: A word of the corpus.
  lexeme: The word of the corpus that stands for this one and its other inflections.
  key: What a search index should hold for the word. It merges more words than lexeme does.
#}
-- Links make trees. A tree shares a key, and its weak links part it into lexemes.
with recursive descents as (
    select
        words.word,
        words.word as top,
        words.word as root
    from {{ ref('corpus.words') }} as words
    anti join {{ ref('lexemes.links') }} as links on words.word = links.word
    union all
    select
        links.word,
        if(links.inflects, descents.top, links.word) as top,
        descents.root
    from descents
    inner join {{ ref('lexemes.links') }} as links on descents.word = links.parent
),

-- The shortest form that is not rare: year, though years is commoner.
heads as materialized (
    select
        descents.top,
        min((length(descents.word), -words.frequency, descents.word))[3] as head
    from descents
    inner join {{ ref('corpus.words') }} as words on descents.word = words.word
    inner join {{ ref('corpus.words') }} as tops on descents.top = tops.word
    where words.frequency >= tops.frequency / 10
    group by descents.top
)

select
    descents.word,
    own.head as lexeme,
    left(shared.head, key_lengths.key_length) as key
from descents
inner join heads as own on descents.top = own.top
inner join heads as shared on descents.root = shared.top
cross join {{ ref('lexemes.key_lengths') }} as key_lengths
