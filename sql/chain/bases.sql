{#
about: >
  One row per string that affixes are counted on, and side: the words, and the strings that words
  continue in three ways or more. The latter stand in for stems that never occur alone.
scope: temporary
key: [side, base]
#}
{# Far cheaper than count(distinct): a bit per letter, shared only by letters 64 apart. #}
{% macro three_or_more(letter) -%}
    bit_count(bit_or(cast(1 as ubigint) << cast({{ letter | safe }} % 64 as ubigint))) >= 3
{%- endmacro %}
with forks as materialized (
    select
        'suffix' as side,
        head as base
    from {{ ref('corpus.cuts') }}
    where length(head) >= 3
    group by head
    having {{ three_or_more('unicode(tail)') }}
    union all
    select
        'prefix' as side,
        tail as base
    from {{ ref('corpus.cuts') }}
    where length(tail) >= 3
    group by tail
    having {{ three_or_more('unicode(right(head, 1))') }}
)

select
    forks.side,
    forks.base,
    false as is_word
from forks
anti join {{ ref('corpus.words') }} as words on forks.base = words.word
where letters(forks.base) >= 3
union all
select
    unnest(['prefix', 'suffix']) as side,
    word as base,
    true as is_word
from {{ ref('corpus.words') }}
where letters(word) >= 3
