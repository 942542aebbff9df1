"""The certificate that the library hands out."""

from primality.certificates.model import Claim, Format
from primality.core.digits import abbreviated


class Certificate(Claim):
    """A claimed proof that n is prime. `primality.verify` checks it."""

    def __repr__(self) -> str:
        return f"<Certificate for {abbreviated(self.n)}>"

    def dumps(self, format: Format = "json") -> str:
        """The certificate as the text of a file."""
        from primality.certificates import formats  # every result needs this class, and few need the formats

        return formats.write(self, format)
