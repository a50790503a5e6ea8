"""The ground as a whole, by slip surfaces and by finite elements."""
