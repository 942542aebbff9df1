from enum import StrEnum


class Verdict(StrEnum):
    PRIME = "prime"
    PRIME_IF_ERH = "prime-if-erh"
    PROBABLE_PRIME = "probable-prime"
    COMPOSITE = "composite"
    NOT_PRIME = "not-prime"
    NOT_APPLICABLE = "not-applicable"
    UNDECIDED = "undecided"
