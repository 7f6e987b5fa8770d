"""Compares lines that GiNaC printed.

From run to run GiNaC changes the order of terms and factors, and with it the sign that it pulls
out of a sum: x*(a-b) may print as -(b-a)*x. Nothing else is forgiven, so sqrt(8) is not 2*sqrt(2).
"""
import ast
from fractions import Fraction


def same_line(expected, printed):
    if expected.endswith("..."):
        return printed.startswith(expected[:-3])
    if expected == printed:
        return True
    # A program may put a label before an expression.
    label, _, formula = expected.rpartition(": ")
    printed_label, _, printed_formula = printed.rpartition(": ")
    try:
        return label == printed_label and normal_form(formula) == normal_form(printed_formula)
    except (SyntaxError, ValueError):
        return False


def normal_form(text):
    return terms(ast.parse(text.strip().replace("^", "**"), mode="eval").body)


def terms(node):
    """A sum, as sorted (factors, coefficient) pairs."""
    is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, (ast.Add, ast.Sub))
    if not is_sum:
        coefficient, factors = product(node)
        return [(sorted(factors), coefficient)]
    right = terms(node.right)
    return sorted(terms(node.left) + (negated(right) if isinstance(node.op, ast.Sub) else right))


def negated(sum_):
    return sorted((factors, -coefficient) for factors, coefficient in sum_)


def product(node):
    """A rational coefficient and the other factors, as strings."""
    if isinstance(node, ast.Constant) and isinstance(node.value, int):
        return Fraction(node.value), []
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        coefficient, factors = product(node.operand)
        return -coefficient, factors
    if not isinstance(node, ast.BinOp):
        return Fraction(1), [atom(node)]
    if isinstance(node.op, (ast.Add, ast.Sub)):
        return power(terms(node), [([], Fraction(1))])
    if isinstance(node.op, ast.Pow):
        return power(terms(node.left), terms(node.right))
    (left, left_factors), (right, right_factors) = product(node.left), product(node.right)
    if isinstance(node.op, ast.Mult):
        return left * right, left_factors + right_factors
    if isinstance(node.op, ast.Div) and not left_factors and not right_factors and right:
        return left / right, []
    raise ValueError("GiNaC does not print this")


def power(base, exponent):
    """Under an integer power, a sum's first term is made positive."""
    (factors, value), *rest = exponent
    is_integer = not rest and not factors and value.denominator == 1
    if is_integer and len(base) > 1 and base[0][1] < 0:
        return Fraction(-1) ** value, [f"{negated(base)}^{exponent}"]
    return Fraction(1), [f"{base}^{exponent}"]


def atom(node):
    if isinstance(node, ast.Call):
        return f"{ast.dump(node.func)}{[terms(argument) for argument in node.args]}"
    if isinstance(node, (ast.Set, ast.List)):
        return f"{type(node).__name__}{[terms(element) for element in node.elts]}"
    if isinstance(node, ast.Compare):
        sides = [terms(side) for side in [node.left, *node.comparators]]
        return f"{[type(operator).__name__ for operator in node.ops]}{sides}"
    return ast.dump(node)
