{#
about: >
  One row per step in play, weighed by the counts of the round before, less the step's own use, so
  that no step is evidence for itself. `inside` leaves out the item's frequency and children.
  `morphdb/methods/chain/model.py` weighs unseen words alike.
scope: temporary
key: [item_id, kind, cut, parent_id]
#}
{% set chain = settings.chain %}
{% macro parent_probability(parent) -%}
    ({{ 1 - chain.new_parents }} * greatest({{ parent | safe }}.support - steps.uses, 0) ** 2
    / kinds.total_support + {{ chain.new_parents }} * {{ parent | safe }}.inside)
{%- endmacro %}
{% if round == 0 %}
    select
        * exclude (guess),
        if(band > 0, 1.0, 0.0) as existence,
        cast(null as double) as inside,
        if(band > 0 or kind = 'root', guess, 0) as weight
    from {{ ref('chain.steps') }}
{% else %}
    {% set items = ref('chain.root_weights', round - 1) %}
    with weighed as (
        select
            steps.* exclude (steps.inside, steps.probability, steps.uses, steps.chances),
            items.existence,
            case steps.kind
                when 'root' then items.root_weight
                else
                    kinds.weight * {{ parent_probability('parents') }}
                    * if(steps.parent_band = 0, kinds.bound_factor, 1)
                    * case steps.kind
                        when 'compound' then {{ parent_probability('others') }}
                        else
                            affixes.weight
                            * pow(
                                ((edges.uses - steps.uses) / affixes.share + 20)
                                / (edges.edge_uses - steps.uses + 20),
                                {{ chain.edge_power }}
                            )
                            * if(
                                steps.rule_id is null, 1,
                                {{ chain.rule_weight }} * greatest(rules.uses - steps.uses - 1, 0)
                                / (affixes.uses + 1)
                            )
                    end
            end as inside,
            -- Frequent words, and those with many children, are more often roots.
            case steps.kind
                when 'root'
                    then
                        pow(greatest(items.frequency, 1), {{ chain.frequency_power }})
                        * pow(1 + items.children, {{ chain.children_power }})
                else 1
            end
            {% if round > 1 %}
                * coalesce(votes.odds, 1)
            {% endif %}
            {% if round == chain.rounds %}
                -- A child seldom has a larger family than its parent. `least` skips a root's null.
                * pow(
                    least(1, (1 + parents.children - steps.uses) / (1 + items.children)),
                    {{ chain.final_family_power }}
                )
            {% endif %}
            * coalesce(bands.weight, 1) as evidence
        from {{ ref('chain.posteriors', round - 1) }} as steps
        inner join {{ items }} as items on steps.item_id = items.item_id
        inner join {{ ref('chain.kind_weights', round - 1) }} as kinds on steps.kind = kinds.kind
        left join {{ items }} as parents on steps.parent_id = parents.item_id
        left join {{ items }} as others on steps.other_id = others.item_id
        left join {{ ref('chain.affix_weights', round - 1) }} as affixes
            on steps.affix_id = affixes.affix_id
        left join {{ ref('chain.edge_counts', round - 1) }} as edges
            on steps.affix_id = edges.affix_id and steps.edge = edges.edge
        left join {{ ref('chain.rule_counts', round - 1) }} as rules
            on steps.rule_id = rules.rule_id
        {% if round > 1 %}
            left join {{ ref('chain.votes', round - 1) }} as votes
                on steps.item_id = votes.item_id and steps.affix_id = votes.affix_id
        {% endif %}
        left join {{ ref('chain.band_weights', round - 1) }} as bands
            on
                steps.kind = bands.kind
                and steps.parent_band = bands.parent_band
                and steps.band = bands.band
    )

    select
        * exclude (evidence),
        inside * evidence as weight
    from weighed
{% endif %}
