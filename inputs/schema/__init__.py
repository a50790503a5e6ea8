"""What the design schema says of a tree: the keys that there are, their units, and whether it is valid."""
