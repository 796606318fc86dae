-- A vowel sign may start a morph; a nukta, virama or accent belongs to the letter before it.
create or replace temp macro can_start_morph(text) as
not regexp_matches(text, {{ bound_mark_pattern }})
