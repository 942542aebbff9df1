from random import randrange


def jacobi(a: int, n: int) -> int:
    a %= n
    sign = 1
    while a != 0:
        while a % 2 == 0:
            a //= 2
            if n % 8 in (3, 5):
                sign = -sign
        if a % 4 == 3 and n % 4 == 3:
            sign = -sign
        a, n = n % a, a
    return sign if n == 1 else 0


def is_prime(n: int, rounds: int = 20) -> bool:
    if n < 4 or n % 2 == 0:
        return n in (2, 3)
    for _ in range(rounds):
        a = randrange(2, n - 1)
        symbol = jacobi(a, n)
        if symbol == 0 or pow(a, (n - 1) // 2, n) != symbol % n:
            return False
    return True
