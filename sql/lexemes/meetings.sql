{#
about: >
  One row per pair of frames and last letter of the cores that take both, with the sums that a
  correlation of the words' frequencies needs. The other frame is the commoner.
scope: temporary
key: [frame_rank, other_rank, edge]
#}
with members as materialized (
    select
        core,
        edge,
        frame_rank,
        letter_before,
        letter_after,
        level,
        row_number() over (partition by core order by frame_rank) as place
    from {{ ref('lexemes.framings') }}
    where is_fork
)

select
    this.frame_rank,
    other.frame_rank as other_rank,
    this.edge,
    count(*) as cores,
    sum(this.level) as x,
    sum(other.level) as y,
    sum(this.level * this.level) as xx,
    sum(other.level * other.level) as yy,
    sum(this.level * other.level) as xy
from members as this
inner join members as other on this.core = other.core and this.place > other.place
where
    -- This keeps the work in step with the words, however many share a core.
    other.place <= 12
    -- Two words meet once, at all that they share.
    and (this.letter_after <> other.letter_after or this.letter_after = -1)
    and (this.letter_before <> other.letter_before or this.letter_before = -1)
group by this.frame_rank, other.frame_rank, this.edge
