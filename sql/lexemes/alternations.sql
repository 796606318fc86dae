{#
about: >
  One row per pair of frames and last letter of the core, with the evidence that two such words are
  inflections of one. docs/lexemes.md explains each piece.
scope: temporary
key: [beginning, ending, other_beginning, other_ending, edge]
#}
with edges as materialized (
    select
        frame_rank,
        frame,
        frame_forks,
        edge,
        count(*) as words
    from {{ ref('lexemes.framings') }}
    group by frame_rank, frame, frame_forks, edge
),

agreements as materialized (
    select
        frame_rank,
        other_rank,
        edge = '' as is_short,
        cast(sum(cores) as bigint) as n,
        (n * sum(xx) - sum(x) ** 2) * (n * sum(yy) - sum(y) ** 2) as spread,
        if(spread > 0, (n * sum(xy) - sum(x) * sum(y)) / sqrt(spread), null) as correlation
    from {{ ref('lexemes.meetings') }}
    group by frame_rank, other_rank, is_short
    having n >= 3 or is_short
),

pairs as materialized (
    select *
    from agreements
    where not is_short
),

standings as (
    select
        n,
        (sum(sum(n)) over (order by n desc) - sum(n) + n) / sum(sum(n)) over () as share_ahead
    from pairs
    group by n
),

sides as (
    select
        n,
        unnest([frame_rank, other_rank]) as frame_rank
    from pairs
),

partners as (
    select
        frame_rank,
        max(n) as best,
        sum(n) as meetings
    from sides
    group by frame_rank
),

frames as materialized (
    select
        edges.frame_rank,
        split_part(edges.frame, ' ', 1) as beginning,
        split_part(edges.frame, ' ', 2) as ending,
        edges.frame_forks as forks,
        partners.best,
        partners.meetings,
        sum(edges.words) as words
    from edges
    inner join partners on edges.frame_rank = partners.frame_rank
    where edges.edge <> ''
    group by all
)

select
    this.beginning,
    this.ending,
    other.beginning as other_beginning,
    other.ending as other_ending,
    meetings.edge,
    meetings.cores,
    -- Without counts, take the usual value. Most changes of a beginning are rhymes.
    coalesce(agreements.correlation, if(this.beginning || other.beginning = '', 0.4, 0))
    * agreements.n / (agreements.n + 15) as frequencies_agree,
    standings.share_ahead as stronger_pairs,
    ln(pairs.n / this.words) as share_of_words,
    ln(pairs.n / this.best) as share_of_best,
    ln(pairs.n / other.forks) as share_of_other_forks,
    ln(pairs.n / other.meetings) as share_of_other_pairs,
    ln((meetings.cores * this.words / pairs.n + 2) / (edges.words + 2)) as edge_suits,
    if(meetings.edge = '', 1, 0) as short_core
from pairs
inner join {{ ref('lexemes.meetings') }} as meetings
    on pairs.frame_rank = meetings.frame_rank and pairs.other_rank = meetings.other_rank
inner join agreements
    on
        pairs.frame_rank = agreements.frame_rank
        and pairs.other_rank = agreements.other_rank
        and (meetings.edge = '') = agreements.is_short
inner join edges on pairs.frame_rank = edges.frame_rank and meetings.edge = edges.edge
inner join standings on pairs.n = standings.n
inner join frames as this on pairs.frame_rank = this.frame_rank
inner join frames as other on pairs.other_rank = other.frame_rank
