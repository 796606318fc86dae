{#
about: One row per way to cut a kept suffix in two. At most one is kept for each suffix.
key: [suffix, first, underlying, kind]
columns:
  suffix: A kept suffix.
  first: Its first part, as spelt in it.
  underlying: The first part before any spelling change, as ly for the li of liness.
  second: The rest, a kept suffix.
  kind: >
    plain for two suffixes; respelt if a spelling rule changes the first; word if the suffix is
    itself a word, made of a base and a suffix.
  similarity: The share of the suffix's bases that take the first part too. Null for a word.
  kept: Whether the suffix is cut here.
  reason: "Why not: low similarity, stronger than a part or better division. Null if kept."
#}
with divisions as (
    select
        suffix,
        first,
        first as underlying,
        second,
        'plain' as kind,
        similarity,
        reason
    from {{ ref('dasgupta_ng.suffix_divisions') }}
    union all by name
    select
        *,
        'respelt' as kind
    from {{ ref('dasgupta_ng.respelt_divisions') }}
    union all by name
    -- The last word of many compounds passes for a suffix, inflection and all: "houses".
    select
        attachments.word as suffix,
        attachments.base as first,
        attachments.base as underlying,
        attachments.affix as second,
        'word' as kind
    from {{ ref('dasgupta_ng.attachments') }} as attachments
    inner join {{ ref('dasgupta_ng.affixes') }} as affixes
        on attachments.word = affixes.affix and affixes.side = 'suffix' and affixes.kept
    where
        {{ settings.dasgupta_ng.split_word_suffixes }}
        and attachments.side = 'suffix' and attachments.accepted
),

ranked as (
    select
        *,
        row_number() over (
            partition by suffix
            order by
                reason is null desc, similarity desc nulls last, length(first) desc,
                kind asc, underlying asc
        ) as place
    from divisions
)

select
    suffix,
    first,
    underlying,
    second,
    kind,
    similarity,
    reason is null and place = 1 as kept,
    coalesce(reason, if(place > 1, 'better division', null)) as reason
from ranked
