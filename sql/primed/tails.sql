{#
about: One row per string that words end with, and how they branch beside it.
scope: internal
key: [text]
columns:
  text: The string.
  id: A number of its own, which its habits are filed under.
  words: How many words end with it, itself included.
  cuts: In how many of them chain cuts beside it.
  frequency: Its own frequency as a word, or 0.
  branches: How many letters stand beside it; the word's edge is one.
  spread: The sum of n ln n over the branches' numbers of words, which gives their entropy.
#}
{% from 'primed/sides.jinja' import branching %}
{{ branching('tail', 'head', 'right(head, 1)', ref('primed.splits'), ref('corpus.words')) }}
