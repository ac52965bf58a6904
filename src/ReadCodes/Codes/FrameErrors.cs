using MathNet.Numerics.Distributions;

namespace ReadCodes;

/// <summary>A measured frame error rate. A frame is lost when the decoder fails or gives another message.</summary>
/// <param name="Frames">The frames sent.</param>
/// <param name="Lost">The frames lost.</param>
public sealed record FrameErrors(int Frames, int Lost)
{
    /// <summary>The share of frames lost.</summary>
    public double Rate => (double)Lost / Frames;

    /// <summary>The lower end of the 95% Clopper–Pearson interval.</summary>
    public double Low => Lost == 0 ? 0 : Beta.InvCDF(Lost, Frames - Lost + 1, 0.025);

    /// <summary>The upper end of that interval.</summary>
    public double High => Lost == Frames ? 1 : Beta.InvCDF(Lost + 1, Frames - Lost, 0.975);

    /// <summary>Sends random messages, substituting each read entry independently with this chance.</summary>
    public static FrameErrors Measure(IReadCode code, double chance, int frames, Random random)
    {
        var channel = new SubstitutionChannel(code.Window);
        var errors = Errors(code, chance, random);
        Require.AtLeast(frames, 1, "The number of frames");
        var lost = 0;
        for (var frame = 0; frame < frames; frame++)
        {
            var message = Word.Random(code.MessageBits, random);
            var received = channel.Transmit(code.Encode(message), errors.Sample(), random);
            lost += code.Decode(received).Message == message ? 0 : 1;
        }

        return new FrameErrors(frames, lost);
    }

    /// <summary>The exact rate: the decoders succeed just when at most t entries are hit.</summary>
    public static double Predict(IReadCode code, double chance)
    {
        // The tail is added up term by term. One less the other terms would round to 0 below 10^−16.
        var hits = Errors(code, chance, null);
        var rate = 0.0;
        for (var count = hits.N; count > code.Corrects; count--)
        {
            rate += hits.Probability(count);
        }

        return Math.Min(rate, 1);
    }

    private static Binomial Errors(IReadCode code, double chance, Random? random) => chance is >= 0 and <= 1
        ? new Binomial(chance, code.Length + code.Window.Length - 1, random)
        : throw new ArgumentException("The chance of a substitution is out of range; use a value from 0 to 1.");
}
