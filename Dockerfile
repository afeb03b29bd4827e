FROM python:3.11-slim

# Build with --build-arg EXTRAS='[train]' to allow the training jobs that need torch.
ARG EXTRAS=""
COPY pyproject.toml constraints.txt README.md /src/
COPY core /src/core
COPY bot /src/bot
RUN pip install --no-cache-dir --constraint /src/constraints.txt "/src${EXTRAS}" \
    && rm -r /src \
    && useradd --create-home --uid 10001 coupvisor \
    && install --directory --owner coupvisor /data

# Compiled kernels suit one kind of CPU, so they are made in the background at first start, and kept in the volume.
ENV COUPVISOR_DATA=/data NUMBA_CACHE_DIR=/data/cache MPLCONFIGDIR=/data/cache PYTHONUNBUFFERED=1
USER coupvisor
WORKDIR /data
VOLUME /data
HEALTHCHECK --interval=60s --start-period=2m CMD ["coupvisor", "health"]
CMD ["coupvisor", "run"]
