{#
about: >
  Stage 1, step 1 (Dia). One row per decomposition, with a frequent suffix, whose word and base
  occur in one document. A word list counts as a document.
scope: temporary
key: [word, base]
#}
with pairs as materialized (
    select
        found.word,
        found.base,
        found.suffix,
        row_number() over () as pair_id
    from {{ ref('sharma.corpus_decompositions') }} as found
    semi join {{ ref('sharma.frequent_suffixes') }} as frequent on found.suffix = frequent.suffix
),

-- Numbers in place of words keep the join of two copies of document_words small.
bases as materialized (
    select
        base,
        min(pair_id) as base_id
    from pairs
    group by base
),

numbered_pairs as materialized (
    select
        pairs.word,
        pairs.pair_id,
        bases.base_id
    from pairs
    inner join bases on pairs.base = bases.base
),

base_uses as (
    select
        uses.document_id,
        bases.base_id
    from {{ ref('corpus.document_words') }} as uses
    inner join bases on uses.word = bases.base
),

word_uses as (
    select
        uses.document_id,
        numbered_pairs.pair_id,
        numbered_pairs.base_id
    from {{ ref('corpus.document_words') }} as uses
    inner join numbered_pairs on uses.word = numbered_pairs.word
),

together as (
    select distinct word_uses.pair_id
    from word_uses
    semi join base_uses
        on word_uses.document_id = base_uses.document_id and word_uses.base_id = base_uses.base_id
)

select
    pairs.word,
    pairs.base,
    pairs.suffix
from pairs
semi join together on pairs.pair_id = together.pair_id
