"""What a query's page adds to its rows: units, a chart and a citation."""
