create or replace temp macro ends_in_virama(text) as
regexp_matches(right(text, 1), {{ virama_pattern }})
