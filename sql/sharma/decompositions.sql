{#
about: Stage 5 (D3). One row per word of the corpus, as a base and its suffixes.
key: [word]
columns:
  word: A word of the corpus.
  base: What is left without the suffixes. It need not be a word.
  suffixes: The suffixes in order; empty for a word left whole.
#}
select
    words.word,
    left(words.word, length(words.word) - coalesce(length(chosen.letters), 0)) as base,
    coalesce(chosen.suffixes, []) as suffixes
from {{ ref('corpus.words') }} as words
left join {{ ref('sharma.verified_decompositions') }} as verified on words.word = verified.word
left join {{ ref('sharma.alternative_extensions') }} as chosen
    on verified.extension = chosen.extension
