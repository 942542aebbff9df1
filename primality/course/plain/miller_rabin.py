from random import randrange


def passes(n: int, a: int) -> bool:
    s, d = 0, n - 1
    while d % 2 == 0:
        s, d = s + 1, d // 2
    x = pow(a, d, n)
    if x == 1:
        return True
    for _ in range(s):
        if x == n - 1:
            return True
        x = x * x % n
    return False


def is_prime(n: int, rounds: int = 20) -> bool:
    if n < 4 or n % 2 == 0:
        return n in (2, 3)
    return all(passes(n, randrange(2, n - 1)) for _ in range(rounds))
