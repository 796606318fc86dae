-- Each word's morphs, as a line of a Morfessor segmentation file holds them.
select
    words.frequency,
    array_to_string(analyses.morphs, ' + ') as segmentation
from analyses
inner join words on analyses.word = words.word
where analyses.method = getvariable('method') and words.frequency >= getvariable('min_frequency')
order by analyses.word;
