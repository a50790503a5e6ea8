"""Bytes to trees in which every value knows its place: YAML and TOML designs, and CSV and XLSX schedules."""
