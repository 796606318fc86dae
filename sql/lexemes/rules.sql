{#
about: >
  One row per change of a word's beginning and ending that may give another form of it, or a near
  relative.
scope: internal
key: [beginning, ending, edge, other_beginning, other_ending]
columns:
  beginning: What the word has before its core; mostly empty.
  ending: What it has after its core.
  edge: The core's last letter; empty for the shortest cores.
  other_beginning: What the other word has before the same core.
  other_ending: What it has after it.
  probability: That two such words are inflections of one.
  inflects: Whether that is likely enough for one lexeme. Otherwise they only share a key.
  reversible: Whether a new word tries it backwards too. Only a frame's commonest rules are.
#}
with scored as (
    select
        pairs.*,
        weights.bias
        + weights.frequencies_agree * pairs.frequencies_agree
        + weights.stronger_pairs * pairs.stronger_pairs
        + weights.share_of_words * pairs.share_of_words
        + weights.share_of_best * pairs.share_of_best
        + weights.share_of_other_forks * pairs.share_of_other_forks
        + weights.share_of_other_pairs * pairs.share_of_other_pairs
        + weights.edge_suits * pairs.edge_suits
        + weights.short_core * pairs.short_core as score
    from {{ ref('lexemes.alternations') }} as pairs
    cross join {{ ref('lexemes.weights') }} as weights
)

select
    beginning,
    ending,
    edge,
    other_beginning,
    other_ending,
    round(1 / (1 + exp(-score)), 4) as probability,
    probability > 0.55 as inflects,
    row_number() over (
        partition by other_beginning, other_ending, edge
        order by cores desc, beginning asc, ending asc
    ) <= 30 as reversible
from scored
where probability > 0.3
