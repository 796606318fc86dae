{#
about: One row per word, with the morphs that its chosen steps lead to and their joint probability.
scope: temporary
key: [word]
#}
with recursive chosen as materialized (
    select *
    from {{ ref('chain.candidates') }}
    where is_chosen
),

-- A node covers the word from `start` to `stop`, though a spelling change may alter its end.
nodes as (
    select
        word,
        word as item,
        0 as start,
        length(word) as stop
    from {{ ref('corpus.words') }}
    union all
    select
        nodes.word,
        part.item,
        nodes.start + part.start as start,
        least(nodes.stop, coalesce(nodes.start + part.stop, nodes.stop)) as stop
    from (
        select
            nodes.word,
            nodes.start,
            nodes.stop,
            unnest(
                case chosen.kind
                    when 'suffix' then [{ 'item': chosen.parent, 'start': 0, 'stop': chosen.cut }]
                    when 'prefix'
                        then [{ 'item': chosen.parent, 'start': chosen.cut, 'stop': null }]
                    else [
                        { 'item': chosen.parent, 'start': 0, 'stop': chosen.cut },
                        { 'item': chosen.other, 'start': chosen.cut, 'stop': null }
                    ]
                end
            ) as part
        from nodes
        inner join chosen on nodes.item = chosen.word
        where chosen.kind <> 'root'
    ) as nodes
),

steps as (
    select
        nodes.word,
        nodes.start + if(chosen.kind = 'suffix', chosen.cut, 0) as place,
        nodes.stop,
        chosen.kind as role,
        coalesce(chosen.affix, chosen.word) as form,
        affixes.joint,
        chosen.probability
    from nodes
    inner join chosen on nodes.item = chosen.word
    left join {{ ref('chain.affixes') }} as affixes
        on chosen.kind = affixes.side and chosen.affix = affixes.affix
),

pieces as (
    select
        * exclude (joint, form),
        if(joint is null, form, left(form, joint)) as underlying
    from steps
    union all by name
    select
        word,
        place + joint as place,
        stop,
        role,
        1 as probability,
        substr(form, joint + 1) as underlying
    from steps
    where joint is not null
),

gathered as (
    select
        word,
        -- A spelling change can drop a whole one-letter suffix of the parent.
        list_sort(
            list((place, role, underlying)) filter (where role <> 'compound' and place < stop)
        ) as parts,
        round(exp(sum(summable(ln(probability)))), 4) as score
    from pieces
    group by word
)

-- SQLFluff cannot parse a lambda with two parameters.
-- noqa: disable=PRS
select
    word,
    list_transform(
        parts, lambda p, i: word[p[1] + 1:coalesce(parts[i + 1][1], length(word))]
    ) as morphs,
    list_transform(parts, lambda p: p[2]) as roles,
    list_transform(parts, lambda p: p[3]) as underlying,
    score
from gathered
