{#
about: One row per head, with sums over the tails that it stands beside inside words.
scope: internal
key: [id]
columns:
  id: The head's number.
  places: How many tails there are.
  commoner: How many are words more frequent than the whole.
  free: How many are words at least a quarter as frequent as the whole.
  free_cuts: How many of those chain cuts off.
  forks: How many branch, less the number that their lengths predict.
  branching: The sum of the logs of their numbers of branches.
  surprise: The sum of how unexpected the head's nearest letter is beside each.
#}
{% from 'primed/sides.jinja' import habits %}
{{ habits('head', 'tail', ref('primed.places'), ref('primed.lengths')) }}
