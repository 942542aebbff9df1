def power(a: int, e: int, n: int) -> int:
    result = 1 % n
    while e > 0:
        if e % 2 == 1:
            result = result * a % n
        a = a * a % n
        e //= 2
    return result
