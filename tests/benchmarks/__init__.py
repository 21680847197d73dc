"""Speed as ratios: each measure runs beside its baseline, on the same servers. Run `python -m tests.benchmarks`."""
