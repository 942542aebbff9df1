"""The laboratory's views: forms and reports around `primality.experiments`."""

from primality.lab.compare import GROWTH, RACE
from primality.lab.identity import IDENTITY
from primality.lab.searches import FIND, PRIMES, PSEUDOPRIMES
from primality.lab.witnesses import LEAST_WITNESSES, ROUNDS, WITNESS_MAP

VIEWS = {
    view.id: view for view in (RACE, GROWTH, WITNESS_MAP, LEAST_WITNESSES, ROUNDS, PSEUDOPRIMES, IDENTITY, FIND, PRIMES)
}
