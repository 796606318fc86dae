{#
about: >
  For section 7. One row per way to read the end of a word as suffixes: each suffix sequence, and
  each suffix alone.
scope: internal
key: [letters, suffixes]
columns:
  letters: The end of a word.
  suffixes: The suffixes that it is read as, with spaces between them.
  words: How many words of the corpus end in these suffixes.
  certainty: Of the words that end in these letters, the share that the lexicon cuts before them.
#}
with degrees as (
    select
        suffixes,
        words,
        unnest(generate_series(1, length(suffixes))) as place
    from {{ ref('sharma.suffix_sequences') }}
),

readings as (
    select
        array_to_string(suffixes[place:], ' ') as reading,
        words
    from degrees
    union all
    select
        suffix as reading,
        0 as words
    from {{ ref('sharma.suffixes') }}
),

counts as (
    select
        replace(reading, ' ', '') as letters,
        reading,
        cast(sum(words) as integer) as words
    from readings
    group by reading
),

occurrences as (
    select
        cuts.tail as letters,
        count(*) as words
    from {{ ref('corpus.cuts') }} as cuts
    semi join counts on cuts.tail = counts.letters
    group by cuts.tail
)

select
    counts.letters,
    counts.reading as suffixes,
    counts.words,
    -- The 2 keeps three words out of three from being certain.
    round(
        sum(counts.words) over (partition by counts.letters) / (coalesce(occurrences.words, 0) + 2),
        3
    ) as certainty
from counts
left join occurrences on counts.letters = occurrences.letters
