{#
about: >
  One row per place, with the features that `primed.weights` names and explains. None names a
  letter or a language, and counts are scaled so that corpora of any size compare.
scope: inline
key: [word_id, position]
#}
select
    word_id,
    position,
    is_new,
    letters_11,
    letters_30,
    letters_03,
    1 as place,

    -- chain's verdict on this very word, which a new word lacks
    (head_cuts + 0.3 * cut_rate) / (head_others + 1.3) as head_verdicts,
    (tail_cuts + 0.3 * cut_rate) / (tail_others + 1.3) as tail_verdicts,
    is_cut as cut_here,
    is_whole as left_whole,
    (1 - cut) * free_bases as left_uncut,

    -- chain's habits in other words
    (head_other_cuts + cut_rate) / (head_others + 1) as head_habit,
    ln(head_habit + 0.01) as head_habit_log,
    ln(1 + head_other_cuts) / vocabulary_scale as head_uses,
    ln(
        0.02 + (if(tail_is_free = 1, head_free_cuts, head_other_cuts - head_free_cuts) + cut_rate)
        / (if(tail_is_free = 1, head_free_rests, head_others - head_free_rests) + 1)
    ) as head_like_habit_log,
    (tail_other_cuts + cut_rate) / (tail_others + 1) as tail_habit,
    ln(1 + tail_other_cuts) / vocabulary_scale as tail_uses,
    (if(head_is_free = 1, tail_free_cuts, tail_other_cuts - tail_free_cuts) + cut_rate)
    / (if(head_is_free = 1, tail_free_rests, tail_others - tail_free_rests) + 1) as tail_like_habit,
    ln(tail_like_habit + 0.02) as tail_like_habit_log,
    (cuts_01 + 2 * cut_rate) / (others_01 + 2) as letter_habit,
    ln(
        0.02 + (if(head_is_free = 1, free_cuts_01, cuts_01 - free_cuts_01) + cut_rate)
        / (if(head_is_free = 1, free_01, others_01 - free_01) + 1)
    ) as letter_like_habit_log,
    ln((cuts_11 + 2 * cut_rate) / (others_11 + 2) + 0.02) as pair_habit_log,
    ln(
        0.02 + (if(tail_is_free = 1, free_cuts_20, cuts_20 - free_cuts_20) + cut_rate)
        / (if(tail_is_free = 1, free_20, others_20 - free_20) + 1)
    ) as two_before_like_habit_log,
    (1 - tail_is_free) * (free_cuts_20 + free_bases) / (cuts_20 + 1) as two_before_wants_word,
    (cuts_30 + 2 * cut_rate) / (others_30 + 2) as three_before_habit,
    ln(three_before_habit + 0.02) as three_before_habit_log,
    ln((cuts_03 + 2 * cut_rate) / (others_03 + 2) + 0.02) as three_after_habit_log,

    -- Branching
    ln(head_words) / vocabulary_scale as head_spread,
    head_branching,
    head_entropy - usual_head_entropy as head_excess_entropy,
    ln(tail_words) / vocabulary_scale as tail_spread,
    tail_surprise,
    tail_entropy,
    tail_entropy - usual_tail_entropy as tail_excess_entropy,

    -- Attachment
    head_forking_rests / (head_others + 3) as head_takes_forks,
    (head_rests_branching + mean_tail_branching) / (head_others + 1) as head_takes_branching,
    (head_rests_surprise + mean_tail_surprise) / (head_others + 1) as head_takes_surprise,
    (head_commoner_rests + tail_commoner) / (head_others + 1) as head_takes_commoner,
    tail_forking_rests / (tail_others + 3) as tail_takes_forks,
    (tail_rests_surprise + mean_head_surprise) / (tail_others + 1) as tail_takes_surprise,
    (tail_free_rests + head_free) / (tail_others + 1) as tail_takes_words,
    (tail_commoner_rests + head_commoner) / (tail_others + 1) as tail_takes_commoner,

    -- The sides and the whole as words
    least(greatest(-ln(head_ratio + 0.3 / frequency), 0), 6) * free_bases as head_is_rare,
    cast(tail_ratio > 0 as integer) as tail_is_word,
    tail_is_word * (1 - tail_spread) as tail_is_distinct_word,
    ln(extensions) as extensions_log,

    -- The letters at the position
    ln(others_01 + 1) / places_scale as letter_commonness,
    head_surprise_01 as letter_surprises,
    tail_surprise_01 as letter_follows_anything,
    (free_01 + head_free) / (others_01 + 1) as letter_follows_words,
    head_surprise_10 as letter_precedes_anything,
    ln(others_11 + 1) / places_scale as pair_commonness,
    cast(letters_01 = letters_10 as integer) as is_doubled
from {{ ref('primed.tallies') }}
