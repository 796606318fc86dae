{#
about: >
  A single row, with the weight of each piece of evidence in lexemes.alternations. Written by
  benchmarks/lexemes.py from the lemmas of as, bn, en, fi, hi, id, lv, ru, tr; docs/lexemes.md has
  the credits.
scope: temporary
#}
select
    1.121 as bias,
    3.296 as frequencies_agree,
    -2.179 as stronger_pairs,
    1.081 as share_of_words,
    -0.855 as share_of_best,
    0.783 as share_of_other_forks,
    -0.505 as share_of_other_pairs,
    0.434 as edge_suits,
    -0.204 as short_core
