"""Finds, renders, orders and runs the SQL in `sql/`."""
