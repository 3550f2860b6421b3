"""Files to cells, and cells to validated tables. The only reader of workbooks."""
