"""Counts the pairs of words of length N within a read distance, for a window of 3.

Usage: pairs.py N DISTANCE rows|columns. Prints the count and the seconds.
"rows" keeps one read to a row, as most people would. "columns" keeps one entry to a row, which NumPy runs faster.
"""
import sys
import time

import numpy as np

n, limit, layout = int(sys.argv[1]), int(sys.argv[2]), sys.argv[3]
start = time.perf_counter()
words = np.pad((np.arange(1 << n)[:, None] >> np.arange(n) & 1).astype(np.uint8), ((0, 0), (2, 2)))
reads = words[:, :-2] + words[:, 1:-1] + words[:, 2:]
if layout == "rows":
    distances = ((reads[x + 1:] != reads[x]).sum(axis=1, dtype=np.uint8) for x in range(1 << n))
else:
    entries = np.ascontiguousarray(reads.T)
    distances = ((entries[:, x + 1:] != entries[:, x, None]).view(np.uint8).sum(axis=0, dtype=np.uint8) for x in range(1 << n))
print(sum(np.count_nonzero(row <= limit) for row in distances), time.perf_counter() - start)
