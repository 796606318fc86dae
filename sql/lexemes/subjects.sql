{#
about: One row per word to place. A look-up puts its own words here, with a frequency of 0.
scope: temporary
key: [word]
#}
select
    words.word,
    words.frequency,
    sample.word is not null as is_sampled
from {{ ref('corpus.words') }} as words
left join {{ ref('lexemes.sample') }} as sample on words.word = sample.word
