{#
about: >
  One row per way to see a sampled word as a core in a frame. A fork is a core that has different
  letters beside it in different words. Frames are ranked by their forks, the bare one first.
scope: temporary
key: [frame, core]
#}
with framed as materialized (
    select
        core,
        edge,
        beginning || ' ' || ending as frame,
        -- The code of an empty string is -1.
        unicode(right(beginning, 1)) as letter_before,
        unicode(ending) as letter_after,
        -- A whole number, so that sums are the same in any order.
        round(16 * ln(frequency)) as level
    from {{ ref('lexemes.cores') }}
    where is_sampled
),

forks as (
    select core
    from framed
    group by core
    having min(letter_after) <> max(letter_after) or min(letter_before) <> max(letter_before)
),

marked as materialized (
    select
        framed.*,
        forks.core is not null as is_fork
    from framed
    left join forks on framed.core = forks.core
),

frames as (
    select
        frame,
        count(*) as frame_forks,
        row_number() over (order by frame <> ' ', count(*) desc, frame asc) as frame_rank
    from marked
    where is_fork
    group by frame
    having count(*) >= 4
)

select
    marked.*,
    frames.frame_forks,
    frames.frame_rank
from marked
inner join frames on marked.frame = frames.frame
