{#
about: One row per string that is a word, a morph of chain's, or the start or end of several words.
scope: internal
key: [string]
columns:
  string: The string.
  frequency: How often it occurs as a word.
  starts: How many words start with it, itself included.
  ends: How many words end with it, itself included.
  heads: In how many of the words that start with it chain cuts right after it.
  tails: In how many of the words that end with it chain cuts right before it.
  prefixes: How often chain's analyses hold it as a prefix.
  roots: How often they hold it as a root.
  suffixes: How often they hold it as a suffix.
#}
with places as (
    select
        word,
        frequency,
        unnest(range(1, length(word) + 1)) as place
    from {{ ref('corpus.words') }}
),

morphs as (
    select
        morphs,
        unnest(morphs) as morph,
        unnest(roles) as role,
        generate_subscripts(morphs, 1) as place
    from {{ ref('chain.analyses') }}
),

uses as (
    select
        word as string,
        'word' as kind,
        frequency as amount
    from {{ ref('corpus.words') }}
    union all
    select
        left(word, place) as string,
        'start' as kind,
        1 as amount
    from places
    union all
    select
        right(word, place) as string,
        'end' as kind,
        1 as amount
    from places
    union all
    select
        array_to_string(list_slice(morphs, 1, place - 1), '') as string,
        'head' as kind,
        1 as amount
    from morphs
    where place > 1
    union all
    select
        array_to_string(list_slice(morphs, place, -1), '') as string,
        'tail' as kind,
        1 as amount
    from morphs
    where place > 1
    union all
    select
        morph as string,
        role as kind,
        1 as amount
    from morphs
),

counts as (
    select
        string,
        max(if(kind = 'word', amount, 0)) as frequency,
        count(if(kind = 'start', 1, null)) as starts,
        count(if(kind = 'end', 1, null)) as ends,
        count(if(kind = 'head', 1, null)) as heads,
        count(if(kind = 'tail', 1, null)) as tails,
        count(if(kind = 'prefix', 1, null)) as prefixes,
        count(if(kind = 'root', 1, null)) as roots,
        count(if(kind = 'suffix', 1, null)) as suffixes
    from uses
    group by string
)

-- Most starts and ends belong to one word, and say nothing about any other.
select *
from counts
where frequency + prefixes + roots + suffixes > 0 or starts > 1 or ends > 1
