{#
about: One row per word and built method, with the word's morphs.
key: [method, word]
columns:
  method: The method that cut the word.
  word: A word of the corpus.
  morphs: Its pieces in order; they join to the word.
  roles: For each morph, prefix, root or suffix.
  stem: The word less its trailing suffixes.
  underlying: Each morph before any spelling change, as deny for deni.
  score: How sure the method is, on its own scale; higher is surer.
#}
-- SQLFluff cannot parse a lambda with two parameters.
-- noqa: disable=PRS,LT01
select
    method,
    word,
    morphs,
    roles,
    array_to_string(
        list_slice(
            morphs, 1, list_max(list_transform(roles, lambda r, i: if(r = 'suffix', 1, i)))
        ),
        ''
    ) as stem,
    underlying,
    score
from {{ ref('lexicon.rankings') }}
