from math import gcd


def rho(n: int) -> int:
    c = 1
    while True:
        x, y, factor = 2, 2, 1
        while factor == 1:
            x = (x * x + c) % n
            y = (y * y + c) % n
            y = (y * y + c) % n
            factor = gcd(x - y, n)
        if factor != n:
            return factor
        c += 1
