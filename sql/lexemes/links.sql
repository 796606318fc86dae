{#
about: One row per word that a rule ties to a more frequent one, with the likeliest of those.
scope: temporary
key: [word]
#}
{% from 'lexemes/framing.jinja' import framings, parents %}
with framed as ({{ framings(ref('corpus.words'), ref('lexemes.beginnings')) }})

{{ parents('framed' | safe, ref('lexemes.rules'), ref('corpus.words')) }}
