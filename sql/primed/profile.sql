{#
about: One row, with the corpus's size and its rates, which stand in where a count is small.
scope: internal
key: [words]
columns:
  words: Distinct words.
  places: Positions inside them.
  smallness: How much the second opinion counts; 1 for no words, and 0 from 40,000.
  cut_rate: The share of positions at which chain cuts.
  free_bases: The share of chain's cuts whose longer side is a word.
  word_heads: The share of positions whose head is a word.
  head_free: The share whose head is a word at least a quarter as frequent as the whole.
  tail_free: The same for tails.
  head_commoner: The share whose head is a word more frequent than the whole.
  tail_commoner: The same for tails.
  mean_tail_branching: The mean log of the number of letters that stand before a tail.
  mean_head_surprise: How unexpected the letter after a head is, on average.
  mean_tail_surprise: The same for the letter before a tail.
#}
with vocabulary as (
    select count(*) as words from {{ ref('corpus.words') }}
),

-- A corpus of one-letter words has no positions, and still needs its row.
rates as (
    select
        count(*) as places,
        avg(is_cut) as cut_rate,
        (count_if(is_cut = 1 and if(head_length >= tail_length, head_ratio, tail_ratio) > 0) + 0.5)
        / (sum(is_cut) + 1) as free_bases,
        avg(cast(head_ratio > 0 as integer)) as word_heads,
        avg(head_is_free) as head_free,
        avg(tail_is_free) as tail_free,
        avg(cast(head_ratio > 1 as integer)) as head_commoner,
        avg(cast(tail_ratio > 1 as integer)) as tail_commoner,
        avg(tail_branching) as mean_tail_branching,
        avg(head_surprise) as mean_head_surprise,
        avg(tail_surprise) as mean_tail_surprise
    from {{ ref('primed.places') }}
)

select
    vocabulary.words,
    greatest(1 - vocabulary.words / 40000, 0) as smallness,
    coalesce(columns(rates.*), 0)
from vocabulary
cross join rates
