"""A Dask cluster for one test, on free ports of this machine's loopback address."""

from contextlib import contextmanager

import pytest


@contextmanager
def dask_client(folder, **options):
    distributed = pytest.importorskip("distributed")
    with (
        distributed.LocalCluster(
            host="127.0.0.1",
            protocol="tcp://",
            dashboard_address=None,
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
            local_directory=str(folder),
            **options,
        ) as cluster,
        distributed.Client(cluster) as client,
    ):
        yield client
