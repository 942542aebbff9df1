from primality.algorithms.testing.general.aks_lenstra_pomerance.steps import Glimpse
from primality.algorithms.workings.polynomial.steps import PolynomialLine


class RingLine(PolynomialLine):
    power: Glimpse

    @property
    def polynomial(self) -> str:
        return self.power.text
