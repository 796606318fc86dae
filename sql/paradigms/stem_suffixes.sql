{#
about: >
  One row per word cut once into a stem and a common suffix, by Goldsmith's heuristic, and one with
  an empty suffix for each such stem that is a word.
scope: temporary
key: [stem, suffix]
#}
with branches as (
    select
        stem,
        ending,
        stem_letters
    from {{ ref('paradigms.branches') }}
    where stem_letters >= {{ settings.sharma.signature_stem_letters }}
),

suffixes as (
    select
        ending,
        count(*) as stems,
        letters(ending) as ending_letters
    from branches
    where ending <> ''
    group by ending
    having count(*) > 1
    order by stems desc, ending asc
    limit {{ settings.sharma.signature_suffixes }}
),

stems as (
    select
        stem,
        count(*) as endings,
        bool_or(ending = '') as is_word
    from branches
    where ending = '' or ending in (select s.ending from suffixes as s)
    group by stem
    having count(*) > 1
),

-- Long stems with many endings and long endings with many stems win.
cuts as (
    select
        branches.stem,
        branches.ending,
        stems.is_word
    from branches
    inner join suffixes on branches.ending = suffixes.ending
    inner join stems on branches.stem = stems.stem
    qualify
        row_number() over (
            partition by branches.stem || branches.ending
            order by
                branches.stem_letters * ln(stems.endings)
                + suffixes.ending_letters * ln(suffixes.stems) desc,
                branches.stem desc
        ) = 1
)

select
    stem,
    ending as suffix
from cuts
union all
select distinct
    stem,
    '' as suffix
from cuts
where is_word
