{#
about: >
  One row per position inside a wanted word, with the branching on each side and the letters
  around it. A new word is counted in, so that its figures compare with a corpus word's.
scope: temporary
key: [word_id, position]
#}
with counted as (
    select
        splits.* exclude (splits.head, splits.tail),
        heads.id as head_id,
        cast(coalesce(heads.frequency, 0) / splits.frequency as float) as head_ratio,
        greatest(coalesce(heads.words, 0) + splits.is_new, 1) as head_words,
        coalesce(heads.cuts, splits.is_cut) as head_cuts,
        coalesce(heads.branches, 1 - splits.is_new) as head_branches,
        coalesce(heads.spread, 0) as head_spread,
        tails.id as tail_id,
        cast(coalesce(tails.frequency, 0) / splits.frequency as float) as tail_ratio,
        greatest(coalesce(tails.words, 0) + splits.is_new, 1) as tail_words,
        coalesce(tails.cuts, splits.is_cut) as tail_cuts,
        coalesce(tails.branches, 1 - splits.is_new) as tail_branches,
        coalesce(tails.spread, 0) as tail_spread,
        greatest(unicode(splits.tail), 0) as letter
    from {{ ref('primed.splits') }} as splits
    left join {{ ref('primed.heads') }} as heads on splits.head = heads.text
    left join {{ ref('primed.tails') }} as tails on splits.tail = tails.text
),

-- A side's followers are the words that share this word's next letter too.
neighboured as (
    select
        *,
        lead(head_words) over word as head_followers,
        lag(tail_words) over word as tail_followers,
        lead(head_words, tail_length) over word as extensions,
        lag(letter, 1, 0) over word as back_1,
        lag(letter, 2, 0) over word as back_2,
        lag(letter, 3, 0) over word as back_3,
        lead(letter, 1, 0) over word as ahead_1,
        lead(letter, 2, 0) over word as ahead_2
    from counted
    window word as (partition by word_id order by position)
)

-- Multiples of 1/256 add up exactly, in any order. Code points are packed as digits in base 2^21.
select
    word_id,
    position,
    position as head_length,
    tail_length,
    is_new,
    is_cut,
    is_whole,
    frequency,
    extensions,
    head_id,
    head_words,
    head_cuts,
    head_ratio,
    cast(head_ratio > 0.25 as tinyint) as head_is_free,
    cast(floor(256 * ln(head_branches + if(head_followers = 1, is_new, 0)) + 0.5) / 256 as float)
        as head_branching,
    cast(floor(256 * ln(head_words / head_followers) + 0.5) / 256 as float) as head_surprise,
    cast(floor(256 * (
        ln(head_words)
        - (head_spread + if(is_new = 1 and head_followers > 1, ln(head_followers - 0.5e0) + 1, 0))
        / head_words
    ) + 0.5) / 256 as float) as head_entropy,
    tail_id,
    tail_words,
    tail_cuts,
    tail_ratio,
    cast(tail_ratio > 0.25 as tinyint) as tail_is_free,
    cast(floor(256 * ln(tail_branches + if(tail_followers = 1, is_new, 0)) + 0.5) / 256 as float)
        as tail_branching,
    cast(floor(256 * ln(tail_words / tail_followers) + 0.5) / 256 as float) as tail_surprise,
    cast(floor(256 * (
        ln(tail_words)
        - (tail_spread + if(is_new = 1 and tail_followers > 1, ln(tail_followers - 0.5e0) + 1, 0))
        / tail_words
    ) + 0.5) / 256 as float) as tail_entropy,
    letter as letters_01,
    back_1 as letters_10,
    cast(back_1 as bigint) * 2097152 + letter as letters_11,
    cast(back_2 as bigint) * 2097152 + back_1 as letters_20,
    (cast(back_3 as bigint) * 2097152 + back_2) * 2097152 + back_1 as letters_30,
    (cast(letter as bigint) * 2097152 + ahead_1) * 2097152 + ahead_2 as letters_03
from neighboured
where position > 0 and tail_length > 0
