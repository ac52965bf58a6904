// Counts the pairs of words of length n within a read distance, for a window of 3, on two bit planes.
// Usage: pairs N DISTANCE. Prints the count and the seconds of the best of five runs.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    uint32_t count = 1u << atoi(argv[1]), *low = malloc(4 * count), *high = malloc(4 * count);
    int limit = atoi(argv[2]);
    long pairs = 0;
    double best = 1e9;
    for (int run = 0; run < 5; run++) {
        clock_t start = clock();
        for (uint32_t x = 0; x < count; x++) {
            low[x] = x ^ x << 1 ^ x << 2;
            high[x] = (x & x << 1) | ((x ^ x << 1) & x << 2);
        }
        pairs = 0;
        for (uint32_t x = 0; x < count; x++) {
            int near = 0;
            for (uint32_t y = x + 1; y < count; y++)
                near += __builtin_popcount((low[x] ^ low[y]) | (high[x] ^ high[y])) <= limit;
            pairs += near;
        }
        double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        if (seconds < best) best = seconds;
    }
    printf("%ld %f\n", pairs, best);
}
