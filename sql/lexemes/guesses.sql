{#
about: >
  One row per word that the corpus lacks, with its lexeme and key. No build makes this: a look-up
  runs it, and gives the words.
scope: temporary
key: [word]
#}
{% from 'lexemes/framing.jinja' import framings, is_inflection, parents %}
-- A word with no relative in the corpus may reach one after losing an affix or two.
with recursive forms as (
    select
        word as asked,
        word,
        0 as frequency,
        0 as losses
    from {{ ref('lexemes.new_words') }}
    union all
    select
        forms.asked,
        bared.core as word,
        0 as frequency,
        forms.losses + 1 as losses
    from forms
    inner join (
        select
            framed.word,
            min((-rules.probability, framed.core))[2] as core
        from ({{ framings('(select distinct word, frequency from forms where losses < 2)' | safe, ref('lexemes.beginnings')) }}) as framed
        inner join {{ ref('lexemes.rules') }} as rules using (beginning, ending, edge)
        where
            rules.other_beginning || rules.other_ending = ''
            and edge <> ''
            and {{ is_inflection('rules.probability') }}
        group by framed.word
    ) as bared on forms.word = bared.word
    where forms.losses < 2
),

known as materialized (
    select lexemes.*
    from {{ ref('lexicon.lexemes') }} as lexemes
    semi join forms on lexemes.word = forms.word
),

unknown as (
    select distinct
        forms.word,
        forms.frequency
    from forms
    anti join known on forms.word = known.word
),

framed as ({{ framings('unknown' | safe, ref('lexemes.beginnings')) }}),

both_ways as (
    select * exclude (reversible) from {{ ref('lexemes.rules') }}
    union all
    select
        other_beginning,
        other_ending,
        edge,
        beginning,
        ending,
        probability
    from {{ ref('lexemes.rules') }}
    where reversible
),

links as ({{ parents('framed' | safe, 'both_ways' | safe, ref('corpus.words')) }}),

placed as (
    select * from known
    union all
    select
        links.word,
        if({{ is_inflection('links.probability') }}, lexemes.lexeme, null) as lexeme,
        lexemes.key
    from links
    inner join {{ ref('lexicon.lexemes') }} as lexemes on links.parent = lexemes.word
),

nearest as (
    select
        forms.asked as word,
        arg_max(forms.word, forms.losses) as barest,
        arg_min(placed.lexeme, forms.losses) as lexeme,
        -- The forms of one lexeme share a key.
        arg_min(placed.key, forms.losses + if(placed.lexeme is null, 3, 0)) as key
    from forms
    left join placed on forms.word = placed.word
    group by forms.asked
)

select
    nearest.word,
    coalesce(nearest.lexeme, nearest.barest) as lexeme,
    coalesce(nearest.key, left(nearest.barest, key_lengths.key_length)) as key
from nearest
cross join {{ ref('lexemes.key_lengths') }} as key_lengths
