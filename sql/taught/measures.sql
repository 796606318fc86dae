{#
about: One row per string of taught_strings, with its counts scaled to lie near 0 to 1.
scope: inline
key: [string]
#}
select
    strings.string,
    cast(strings.frequency > 0 as double) as is_word,
    ln(1 + strings.frequency) / 5 as frequency,
    ln(greatest(strings.starts, 1)) / 5 as starts,
    ln(greatest(strings.ends, 1)) / 5 as ends,
    ln(1 + strings.heads) / 5 as heads,
    ln(1 + strings.tails) / 5 as tails,
    strings.heads / (strings.starts + 1) as head_share,
    strings.tails / (strings.ends + 1) as tail_share,
    cast(strings.prefixes + strings.roots + strings.suffixes > 0 as double) as is_morph,
    ln(1 + strings.prefixes) / 5 as prefixes,
    ln(1 + strings.roots) / 5 as roots,
    ln(1 + strings.suffixes) / 5 as suffixes
from {{ ref('taught.strings') }} as strings
