"""What a calculation report shows beside the checks: the input, the section, the factors and the free bodies."""
