"""The arithmetic in which a line states its amount: numbers, + − × ÷, brackets and round(x, places)."""

import ast
import operator
from collections.abc import Callable
from decimal import Decimal

from tollbook.money import exact, rounded

__all__ = ["evaluate"]

_SIGNS = str.maketrans("×÷−", "*/-")
_OPERATORS: dict[type[ast.operator], Callable[[Decimal, Decimal], Decimal]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


def evaluate(formula: str) -> Decimal:
    """Work a formula out exactly. `round` goes to 0.01 unless it is given places, halves away from zero."""
    text = formula.translate(_SIGNS)

    def value(node: ast.expr) -> Decimal:
        match node:
            case ast.Constant(int() | float()):
                return Decimal(text[node.col_offset : node.end_col_offset])
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
                return _OPERATORS[type(sign)](value(left), value(right))
            case ast.Call(ast.Name("round"), [argument]):
                return rounded(value(argument), 2)
            case ast.Call(ast.Name("round"), [argument, ast.Constant(int(places))]):
                return rounded(value(argument), places)
        raise ValueError(f"not a formula: {formula}")

    with exact():
        return value(ast.parse(text, mode="eval").body)
