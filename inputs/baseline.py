"""Reads the results of an earlier run, for `--baseline`."""

import json
import math
from typing import Any

from wallcheck.inputs import limits, text
from wallcheck.inputs.nodes import Origin, refuse
from wallcheck.model.baseline import Baseline, Standing


def read(path: str) -> Baseline:
    """From `--format json` or `jsonl`. Raises DesignError."""
    origin = Origin(path)
    source = text.read(path, origin, limits.BASELINE_BYTES)
    decoder = json.JSONDecoder(object_hook=_without_workings)
    walls, position = [], len(source) - len(source.lstrip())
    try:
        if not source.strip():
            refuse(origin, "the file is empty; write a result with --format json")
        while position < len(source):
            value, position = decoder.raw_decode(source, position)
            if value.get("format", 1) != 1:
                refuse(origin, f"format {value['format']} is newer than this version reads; upgrade wallcheck")
            for wall in value.get("walls", [value]):
                checks = {str(check["id"]): _standing(check) for check in wall["checks"]}
                walls.append((str(wall["source"]), str(wall["name"]), _standing(wall), checks))
            while source[position : position + 1].isspace():
                position += 1
    except (KeyError, TypeError, AttributeError, RecursionError, OverflowError, json.JSONDecodeError):
        refuse(origin, "this is not a result of wallcheck; write one with --format json")
    return Baseline(walls)


def _without_workings(fields: dict[str, Any]) -> dict[str, Any]:
    fields.pop("values", None)
    fields.pop("combinations", None)
    return fields


def _standing(fields: dict[str, Any]) -> Standing:
    status, utilisation = fields["status"], fields["utilisation"]
    if status not in ("pass", "fail", "skipped", "error") or not (utilisation is None or math.isfinite(utilisation)):
        raise TypeError
    return Standing(status, utilisation)
