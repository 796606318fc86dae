{#
about: >
  A single row, with the weight of each piece of evidence in lexemes.alternations. Written by
  benchmarks/lexemes.py from the lemmas of as, bn, en, fi, hi, id, lv, ru, tr; docs/lexemes.md has
  the credits.
scope: temporary
#}
select
    1.176 as bias,
    3.288 as frequencies_agree,
    -2.206 as stronger_pairs,
    1.093 as share_of_words,
    -0.868 as share_of_best,
    0.795 as share_of_other_forks,
    -0.509 as share_of_other_pairs,
    0.402 as edge_suits,
    -0.023 as short_core
