{#
about: >
  Goldsmith's signatures. One row per set of two or more suffixes that two or more stems take, with
  those stems. A stem has one signature at most.
key: [signature]
columns:
  signature: The suffixes joined by full stops, with NULL for none, as in NULL.ed.ing.s.
  suffixes: The suffixes in code point order; the empty one means that the stems are words.
  stems: The stems that take just these suffixes, in code point order.
  stem_count: How many stems there are.
  robustness: How many letters are saved by writing each stem and suffix once, not each word.
#}
with stems as (
    select
        stem,
        list_sort(list(suffix)) as suffixes,
        sum(length(suffix)) as suffix_letters
    from {{ ref('paradigms.stem_suffixes') }}
    group by stem
    having count(*) > 1
)

select
    array_to_string(list_transform(suffixes, lambda s: if(s = '', 'NULL', s)), '.') as signature,
    suffixes,
    list_sort(list(stem)) as stems,
    count(*) as stem_count,
    cast(
        (length(suffixes) - 1) * sum(length(stem)) + (count(*) - 1) * suffix_letters as bigint
    ) as robustness
from stems
group by suffixes, suffix_letters
having count(*) > 1
