{#
about: >
  Stage 1 (S1). One row per suffix that the bootstrap starts from. Some are runs of suffixes, and
  some are the second halves of compounds.
key: [suffix]
columns:
  suffix: The suffix.
  bases: How many words give another word when it is added.
  article_bases: How many of them occur in one document with that word.
  regularity: Its bases over those expected by chance.
#}
select
    suffix,
    bases,
    article_bases,
    regularity
from {{ ref('sharma.candidate_suffixes') }}
where verdict = 'kept'
