-- One row per way to read a word as a base and an affix, in Hunspell's terms: "denies" is "deny"
-- less the `strip` "y" plus the `affix` "ies". A run of affixes counts as one, so "walkers" is both
-- "walk" + "ers" and "walker" + "s". Each word is also its own base, with an empty affix.
create or replace temp table hunspell_forms as
with analysed as (
    select
        analyses.*,
        words.frequency,
        length(analyses.morphs) as morph_count
    from analyses
    inner join words on analyses.word = words.word
    where analyses.method = getvariable('method')
),

bounded as (
    select
        *,
        generate_series(1, morph_count) as places,
        list_max(list_filter(places, lambda n: n = 1 or roles[n] <> 'suffix')) as stem_end,
        list_min(list_filter(places, lambda n: roles[n] <> 'prefix')) as root_at
    from analysed
),

ends as (
    select
        *,
        unnest(generate_series(stem_end, morph_count)) as place
    from bounded
),

suffixed as (
    select
        word,
        frequency,
        array_to_string(list_slice(morphs, 1, place - 1), '')
        || if(place = morph_count, morphs[place], underlying[place]) as base,
        if(roles[place] = 'suffix', '-' || underlying[place], right(base, 1)) as edge,
        if(
            starts_with(word, base),
            length(base),
            length(list_filter(range(length(base)), lambda n: starts_with(word, left(base, n + 1))))
        ) as shared
    from ends
),

starts as (
    select
        *,
        unnest(generate_series(1, root_at)) as place
    from bounded
)

-- The `edge` is what the affix touches: another affix, or else a letter of the root.
select
    'suffix' as side,
    base,
    substr(base, shared + 1) as strip,
    substr(word, shared + 1) as affix,
    edge,
    frequency
from suffixed
where shared > 0 and (shared < length(word) or base = word)
union all
select
    'prefix' as side,
    array_to_string(list_slice(morphs, place, morph_count), '') as base,
    '' as strip,
    array_to_string(list_slice(morphs, 1, place - 1), '') as affix,
    if(roles[place] = 'prefix', morphs[place] || '-', left(base, 1)) as edge,
    frequency
from starts;
