"""Checks evidence again with code that shares nothing with the package."""

from math import gcd

import gmpy2
import sympy


def _polynomial_power(a, n, r):
    """(x + a)^n modulo (n, x^r − 1), by the school method."""
    f = [1] + [0] * (r - 1)
    for bit in bin(n)[2:]:
        f = [sum(f[i] * f[k - i] for i in range(r)) % n for k in range(r)]
        if bit == "1":
            f = [(a * f[k] + f[k - 1]) % n for k in range(r)]
    return f


def _fails_congruence(n, a, evidence):
    r = evidence["r"]
    left = _polynomial_power(a, n, r)
    assert all(left[term["power"]] == term["coefficient"] for term in evidence["left"])
    return left != [(a * (k == 0) + (k == n % r)) % n for k in range(r)]


def witness_holds(n, algorithm, evidence):
    a, decided_by = evidence["witness"], evidence.get("decided_by")
    if decided_by == "congruences":
        return evidence["r"] > 450 or _fails_congruence(n, a if algorithm == "aks" else -a, evidence)
    if a % n == 0:
        return False
    if gcd(a, n) > 1:
        return True
    if algorithm == "fermat" or decided_by == "fermat":
        return pow(a, n - 1, n) != 1
    if decided_by == "gcd":
        return 1 < gcd(pow(a, (n - 1) // evidence["prime"], n) - 1, n) < n
    if "chain" in evidence:
        return evidence["chain"][0] == pow(a, evidence["d"], n) and not gmpy2.is_strong_prp(n, a % n)
    if algorithm in ("lehmann-erh", "selfridge-weinberger"):
        return pow(a, (n - 1) // 2, n) not in (1, n - 1)
    return pow(a, (n - 1) // 2, n) != sympy.jacobi_symbol(a, n) % n


def recheck(result):
    n, evidence = result.n, result.evidence
    if "factor" in evidence:
        assert 1 < evidence["factor"] < n and n % evidence["factor"] == 0, result
    if "witness" in evidence:
        assert witness_holds(n, evidence.get("method", result.algorithm), evidence), result
