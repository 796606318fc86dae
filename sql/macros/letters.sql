-- Length in code points, viramas aside: a conjunct's joint is not a letter.
create or replace temp macro letters(text) as
length(regexp_replace(text, {{ virama_pattern }}, '', 'g'))
