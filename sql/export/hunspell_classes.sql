-- One row per class of bases: those with one edge that were seen with one affix, the cue. The class
-- predicts each other affix that enough of its members take.
create or replace temp table hunspell_classes as
with forms as (
    select
        *,
        count(*) over (partition by side, edge, strip, affix) as members
    from hunspell_forms
    qualify members >= getvariable('min_bases')
),

predictions as (
    select
        cue.side,
        cue.edge,
        cue.strip,
        cue.affix,
        cue.members,
        [other.strip, other.affix] as predicted
    from forms as cue
    inner join forms as other
        on cue.side = other.side and cue.base = other.base and cue.edge = other.edge
    where other.affix <> '' and (cue.strip, cue.affix) <> (other.strip, other.affix)
    group by cue.side, cue.edge, cue.strip, cue.affix, cue.members, other.strip, other.affix
    having count(*) >= greatest(getvariable('min_bases'), getvariable('min_share') * cue.members)
)

select
    row_number() over (order by members desc, side asc, edge asc, strip asc, affix asc) as class,
    side,
    edge,
    strip,
    affix,
    list(predicted order by predicted) as rules
from predictions
group by side, edge, strip, affix, members;
