-- The tables that morphdb made outside the schema `internal`, with their comments.
select
    tables.schema_name,
    tables.table_name,
    coalesce(tables.comment, '') as about,
    list(
        [columns.column_name, coalesce(columns.comment, '')] order by columns.column_index
    ) as meanings
from duckdb_tables() as tables
inner join duckdb_columns() as columns
    on tables.database_oid = columns.database_oid and tables.table_oid = columns.table_oid
inner join internal.definitions as made
    on tables.schema_name || '.' || tables.table_name = made.name
where tables.database_name = current_database() and tables.schema_name <> 'internal'
group by tables.schema_name, tables.table_name, tables.comment
order by tables.schema_name, tables.table_name;
