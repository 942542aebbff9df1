def lucas_lehmer(p: int) -> bool:
    n = (1 << p) - 1
    s = 4
    for _ in range(p - 2):
        s = (s * s - 2) % n
    return s == 0
