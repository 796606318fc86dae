{#
about: >
  Gaussier's pseudo-suffix pairs. One row per two endings that are left, again and again, when two
  words lose the longest beginning that they share.
key: [suffix, other]
columns:
  suffix: The ending that sorts first; empty when one word begins the other.
  other: The other ending.
  stems: How many beginnings take both.
  example: The first of those beginnings in code point order.
#}
with branches as (
    select
        stem,
        ending
    from {{ ref('paradigms.branches') }}
    where stem_letters >= {{ settings.sharma.pair_stem_letters }}
),

-- An ending that is too rare alone is too rare in any pair.
endings as (
    select
        ending,
        count(*) as stems
    from branches
    group by ending
    having count(*) >= (select t.min_bases from {{ ref('sharma.thresholds') }} as t)
),

-- Pairing only each stem's commonest endings keeps the work in step with the vocabulary.
uses as (
    select
        branches.stem,
        branches.ending,
        unicode(branches.ending) as initial
    from branches
    inner join endings on branches.ending = endings.ending
    qualify
        row_number() over (
            partition by branches.stem order by endings.stems desc, branches.ending asc
        ) <= {{ settings.sharma.pair_endings }}
)

select
    this.ending as suffix,
    that.ending as other,
    count(*) as stems,
    min(this.stem) as example
from uses as this
inner join uses as that on this.stem = that.stem and this.initial < that.initial
group by this.ending, that.ending
having count(*) >= (select t.min_bases from {{ ref('sharma.thresholds') }} as t)
