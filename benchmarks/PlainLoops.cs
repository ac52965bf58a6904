namespace ReadCodes.Benchmarks;

/// <summary>What one would write without the library: a symbol to a byte, and a loop.</summary>
internal static class PlainLoops
{
    public static byte[] Bytes(Word x) => [.. Enumerable.Range(1, x.Length).Select(i => (byte)x[i])];

    public static int Distance(int[] weights, byte[] x, byte[] y)
    {
        var distance = 0;
        for (var first = 1 - weights.Length; first < x.Length; first++)
        {
            var entry = 0;
            for (var h = 0; h < weights.Length; h++)
            {
                var at = first + h;
                if ((uint)at < (uint)x.Length)
                {
                    entry += weights[h] * (x[at] - y[at]);
                }
            }

            distance += entry == 0 ? 0 : 1;
        }

        return distance;
    }

    public static long[] Read(int[] weights, byte[] x)
    {
        var read = new long[x.Length + weights.Length - 1];
        for (var i = 0; i < read.Length; i++)
        {
            var entry = 0;
            for (var h = 0; h < weights.Length; h++)
            {
                var at = i + 1 - weights.Length + h;
                if ((uint)at < (uint)x.Length)
                {
                    entry += weights[h] * x[at];
                }
            }

            read[i] = entry;
        }

        return read;
    }

    public static byte[] Reverse(byte[] x)
    {
        var reversed = new byte[x.Length];
        for (var i = 0; i < x.Length; i++)
        {
            reversed[x.Length - 1 - i] = x[i];
        }

        return reversed;
    }

    public static byte[] Complement(byte[] x)
    {
        var flipped = new byte[x.Length];
        for (var i = 0; i < x.Length; i++)
        {
            flipped[i] = (byte)(1 - x[i]);
        }

        return flipped;
    }

    public static int Weight(byte[] x)
    {
        var weight = 0;
        foreach (var symbol in x)
        {
            weight += symbol;
        }

        return weight;
    }

    public static int Hamming(byte[] x, byte[] y)
    {
        var distance = 0;
        for (var i = 0; i < x.Length; i++)
        {
            distance += x[i] ^ y[i];
        }

        return distance;
    }

    public static byte[] Concat(byte[] x, byte[] y)
    {
        var joined = new byte[x.Length + y.Length];
        for (var i = 0; i < joined.Length; i++)
        {
            joined[i] = i < x.Length ? x[i] : y[i - x.Length];
        }

        return joined;
    }
}
