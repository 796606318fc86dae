{#
about: >
  One row per string that is no word and is left by taking a candidate prefix off a word, or off
  such a string of an earlier round. Two prefixes must leave it, unless a suffix leaves it too:
  otherwise almost every end of a word would count.
scope: temporary
key: [item]
#}
with cuts as (
    select
        head,
        tail
    from {{ ref('corpus.cuts') }}
    {% if round > 1 %}
        union all
        select
            left(item, place) as head,
            substr(item, place + 1) as tail
        from (
            select
                item,
                unnest(range(1, length(item))) as place
            from {{ ref('chain.prefix_stems', round - 1) }}
        )
        where can_start_morph(tail)
    {% endif %}
),

rests as (
    select
        cuts.tail as item,
        count(*) as prefixes
    from cuts
    semi join {{ ref('chain.inventory') }} as inventory
        on cuts.head = inventory.affix and inventory.side = 'prefix'
    where length(cuts.tail) >= 2
    group by cuts.tail
)

select rests.item
from rests
anti join {{ ref('corpus.words') }} as words on rests.item = words.word
where
    rests.prefixes >= 2
    or rests.item in (select stems.item from {{ ref('chain.suffix_stems') }} as stems)
