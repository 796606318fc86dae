{#
about: One row per length of a head or tail, with how such strings branch on average.
scope: internal
key: [length]
columns:
  length: Code points.
  head_entropy: The mean entropy of the letter after such a head.
  head_forks: The share of such heads that branch.
  tail_entropy: The same before such a tail.
  tail_forks: The share of such tails that branch.
#}
with heads as (
    select
        head_length as length,
        summable(avg(head_entropy)) as head_entropy,
        summable(avg(cast(head_branching > 0 as integer))) as head_forks
    from {{ ref('primed.places') }}
    group by head_length
),

tails as (
    select
        tail_length as length,
        summable(avg(tail_entropy)) as tail_entropy,
        summable(avg(cast(tail_branching > 0 as integer))) as tail_forks
    from {{ ref('primed.places') }}
    group by tail_length
)

select
    heads.*,
    tails.tail_entropy,
    tails.tail_forks
from heads
inner join tails on heads.length = tails.length
