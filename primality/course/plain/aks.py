from math import gcd, log2, sqrt


def times(f: list[int], g: list[int], n: int) -> list[int]:
    """The product of two polynomials with r coefficients, modulo X^r - 1 and n."""
    r = len(f)
    product = [0] * r
    for i in range(r):
        if f[i] != 0:
            for j in range(r):
                product[(i + j) % r] += f[i] * g[j]
    return [c % n for c in product]


def congruence_holds(a: int, r: int, n: int) -> bool:
    """Whether (X + a)^n = X^n + a, modulo X^r - 1 and n."""
    left = [1] + [0] * (r - 1)
    for bit in bin(n)[2:]:
        left = times(left, left, n)
        if bit == "1":
            left = times([a, 1] + [0] * (r - 2), left, n)
    right = [a] + [0] * (r - 1)
    right[n % r] += 1
    return left == [c % n for c in right]


def is_prime(n: int) -> bool:
    # The floats here are exact enough for any n on which this version ends in a lifetime.
    if n < 2 or any(round(n ** (1 / b)) ** b == n for b in range(2, n.bit_length())):
        return False
    r = 2
    while gcd(r, n) > 1 or any(pow(n, k, r) == 1 for k in range(1, int(log2(n) ** 2) + 1)):
        r += 1
    if any(1 < gcd(a, n) < n for a in range(2, r + 1)):
        return False
    if n <= r:
        return True
    phi = sum(gcd(k, r) == 1 for k in range(1, r + 1))
    return all(congruence_holds(a, r, n) for a in range(1, int(sqrt(phi) * log2(n)) + 1))
