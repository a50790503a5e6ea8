"""The method of slices. Its loops are plain Python, which is compiled when wallcheck is installed."""
