{#
about: One row per ending that often makes a word from a more frequent one.
scope: internal
key: [ending]
columns:
  ending: The end of a word.
#}
select cuts.tail as ending
from {{ ref('corpus.cuts') }} as cuts
inner join {{ ref('corpus.words') }} as whole on cuts.word = whole.word
inner join {{ ref('corpus.words') }} as base on cuts.head = base.word
where length(cuts.head) >= 3 and base.frequency >= whole.frequency
group by cuts.tail
having count(*) >= 3
order by count(*) desc, cuts.tail asc
limit 60
