-- How likely `primed` finds a cut at each position of a word.
select
    word,
    list(position order by position) as positions,
    list(cast(probability as double) order by position) as probabilities
from primed.boundaries
group by word;
