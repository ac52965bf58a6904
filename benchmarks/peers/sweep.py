"""Theorem 2 on every word of length N, for a window of three positive weights, p = 2 and t = 2.

Usage: sweep.py N W1,W2,W3. Prints the number of words with a far member in their clique, and the seconds.
Each array has one symbol to a row and one word to a column, in batches that stay in the cache.
"""
import sys
import time

import numpy as np

n, weights = int(sys.argv[1]), [int(weight) for weight in sys.argv[2].split(",")]
BATCH = min(1 << 14, 1 << n)


def read(x: np.ndarray) -> np.ndarray:
    a, b, c = (x[h:h + n + 2] if weight == 1 else x[h:h + n + 2] * np.uint8(weight) for h, weight in enumerate(weights))
    return a + b + c


start = time.perf_counter()
failures = 0
x = np.zeros((n + 4, BATCH), np.uint8)
x[2:-2] = np.arange(BATCH) >> np.arange(n - 1, -1, -1)[:, None] & 1
for first in range(0, 1 << n, BATCH):
    for bit in range(BATCH.bit_length() - 1, n):
        x[n + 1 - bit] = first >> bit & 1
    swaps = np.zeros((2, n + 4, BATCH), np.uint8)
    seen = np.zeros(BATCH, np.uint8)
    for at in range(2, 2 + n // 6 * 6, 6):
        special = (x[at] ^ x[at + 1]) & (x[at + 3] ^ x[at + 4])
        for rank in range(2):
            swaps[rank, at + 3:at + 5] = special & (seen == rank)
        seen += special
    own, far = read(x), np.zeros(BATCH, bool)
    for change in (swaps[0], swaps[1], swaps[0] ^ swaps[1]):
        far |= (read(x ^ change) != own).view(np.uint8).sum(axis=0, dtype=np.uint8) > 4
    failures += np.count_nonzero(far)
print(failures, time.perf_counter() - start)
