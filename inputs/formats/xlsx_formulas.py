"""Confirms the saved value of a simple formula, in a workbook that says that it has not been calculated.

Programs that write workbooks often save 0 in place of a formula's value. No value is ever taken from here: a formula
either agrees with what was saved, or its cell is refused.
"""

import ast
import math
import operator
import re
from collections.abc import Callable
from typing import Any

_REFERENCE = re.compile(r"(?:('[^']+'|\w+)!)?\$?([A-Z]{1,3})\$?(\d+)\b(?!\()")
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "MIN": min,
    "MAX": max,
    "ABS": abs,
    "SUM": lambda *terms: sum(terms),
    "ROUND": lambda value, digits: round(value, int(digits)),
}
_LONGEST, _MOST_CELLS = 500, 200


def confirms(formulas: Any, values: Any, sheet: str, coordinate: str) -> bool:
    """`formulas` and `values` are one workbook, opened for its formulas and for its saved values."""
    try:
        _Checker(formulas, values).value(sheet, coordinate)
    except (ValueError, TypeError, KeyError, SyntaxError, ArithmeticError, RecursionError):
        return False
    return True


class _Checker:
    def __init__(self, formulas: Any, values: Any) -> None:
        self.formulas, self.values, self.visited = formulas, values, 0

    def value(self, sheet: str, coordinate: str) -> float:
        """Raises ValueError unless the cell is a number, or a formula that gives its saved value."""
        cell, saved = self.formulas[sheet][coordinate], self.values[sheet][coordinate].value
        self.visited += 1
        if not isinstance(saved, int | float) or self.visited > _MOST_CELLS or len(str(cell.value)) > _LONGEST:
            raise ValueError(coordinate)
        if cell.data_type == "f":

            def number(found: re.Match[str]) -> str:
                own_sheet = (found[1] or sheet).strip("'")
                return f"({self.value(own_sheet, found[2] + found[3])!r})"

            arithmetic = _REFERENCE.sub(number, str(cell.value).removeprefix("=")).replace("^", "**")
            if not math.isclose(_evaluated(ast.parse(arithmetic.strip(), mode="eval").body), saved, rel_tol=1e-9):
                raise ValueError(coordinate)
        return float(saved)


def _evaluated(node: ast.expr) -> float:
    """Arithmetic only: nothing here can run code."""
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.UnaryOp(op=sign, operand=operand):
            return _OPERATORS[type(sign)](_evaluated(operand))
        case ast.BinOp(left=left, op=sign, right=right):
            return _OPERATORS[type(sign)](_evaluated(left), _evaluated(right))
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return _FUNCTIONS[name](*map(_evaluated, arguments))
    raise ValueError("not arithmetic")
