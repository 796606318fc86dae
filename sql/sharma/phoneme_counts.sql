{#
about: Section 5.1.2. One row per word, with its frequency and its length in phonemes.
scope: temporary
key: [word]
#}
{% import 'sharma/text.jinja' as text %}
select
    word,
    frequency,
    {{ text.phonemes('word') }} as phonemes
from {{ ref('corpus.words') }}
