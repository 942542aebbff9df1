from random import randrange


def is_prime(n: int, rounds: int = 40) -> bool:
    if n < 4:
        return n > 1
    for _ in range(rounds):
        a = randrange(2, n - 1)
        if pow(a, n - 1, n) != 1:
            return False
    return True
