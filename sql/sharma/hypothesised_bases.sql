{#
about: >
  Stage 2, steps 3 and 4. One row per string that is no word but is the base of two decompositions,
  with the round that found it. Each is decomposed in turn; bases only get shorter, so this ends.
scope: temporary
key: [base]
#}
{% import 'sharma/text.jinja' as text %}
{# With branching, two suffixes count as two only if they begin differently. #}
{% set witness = ('left(suffix, 1)' if settings.sharma.branching else 'suffix') | safe %}
-- SQLFluff does not know `using key`, which makes a new row replace the one with its key.
-- noqa: disable=PRS
with recursive supports (base, least_witness, greatest_witness, round) using key (base) as (
    select
        matches.base,
        min({{ witness }}) as least_witness,
        max({{ witness }}) as greatest_witness,
        1 as round
    from {{ ref('sharma.suffix_matches') }} as matches
    anti join {{ ref('corpus.words') }} as words on matches.base = words.word
    group by matches.base

    union all

    (
        with places as (
            select
                base as word,
                round,
                unnest(range(1, length(base))) as place
            from supports
            where least_witness < greatest_witness
        ),

        found as (
            select
                left(places.word, places.place) as base,
                min({{ witness }}) as least_witness,
                max({{ witness }}) as greatest_witness,
                max(places.round) + 1 as round
            from places
            inner join {{ ref('sharma.initial_suffixes') }} as initial
                on substr(places.word, places.place + 1) = initial.suffix
            group by all
        )

        -- A base that already has its two witnesses is not taken up again.
        select
            found.base,
            least(found.least_witness, known.least_witness) as least_witness,
            greatest(found.greatest_witness, known.greatest_witness) as greatest_witness,
            found.round
        from found
        anti join {{ ref('corpus.words') }} as words on found.base = words.word
        left join recurring.supports as known on found.base = known.base
        where known.least_witness is not distinct from known.greatest_witness
    )
)

select
    supports.base,
    supports.round
from supports
cross join {{ ref('sharma.thresholds') }} as thresholds
where
    supports.least_witness < supports.greatest_witness
    and {{ text.phonemes('supports.base') }} >= thresholds.min_phonemes
    -- Half a conjunct is no base.
    and not ends_in_virama(supports.base)
