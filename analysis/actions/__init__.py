"""The actions that every family of wall shares: earth, water, loads on the ground, and earthquakes."""
