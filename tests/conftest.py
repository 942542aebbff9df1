import os

import pytest
from hypothesis import HealthCheck, settings

from primality.arithmetic import kernels

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
os.environ["PRIMALITY_CORES"] = "0"  # the commands that tests start use the extra `fast` only where a test says so


@pytest.fixture(autouse=True)
def pure_python_kernels():
    """gmpy2 is installed for the tests, but the reference kernels are what must be right."""
    with kernels.using(kernels.Backend()):
        yield
