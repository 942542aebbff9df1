def sieve(n: int) -> list[int]:
    crossed_out = [False] * (n + 1)
    primes = []
    for p in range(2, n + 1):
        if not crossed_out[p]:
            primes.append(p)
            for multiple in range(p * p, n + 1, p):
                crossed_out[multiple] = True
    return primes
