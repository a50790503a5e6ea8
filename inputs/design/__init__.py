"""A tree to a Design, with the rules that no schema can state: geometry, and what one key needs of another."""
