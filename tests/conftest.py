import gc
import os

from hypothesis import HealthCheck, settings

for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"):
    os.environ.setdefault(name, "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck)
settings.load_profile("seeded")

# Torch and numba leave millions of objects, which the usual collections would walk over and over.
gc.set_threshold(50_000)


def pytest_collection_finish():
    gc.freeze()
