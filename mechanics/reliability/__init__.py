"""The probability that a margin of safety falls below zero. This package imports SciPy, so import it late."""
