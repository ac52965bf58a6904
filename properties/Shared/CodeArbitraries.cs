namespace ReadCodes.Properties;

/// <summary>A family of codes that runs under the <see cref="DecoderLaws"/>.</summary>
public interface IKindOfCode
{
    /// <summary>Codes of every length.</summary>
    static abstract Domain<IReadCode> Codes { get; }

    /// <summary>Codes with few enough words to list.</summary>
    static abstract Domain<IReadCode> ShortCodes { get; }
}

public sealed record Codeword(IReadCode Code, Word Message, Word X) : Case;

/// <summary>A message of a code that is short enough to list.</summary>
public sealed record ShortCodeword(IReadCode Code, Word Message) : Case;

/// <summary>A codeword x, and a word made from it by up to t edits of read weight 2 or ℓ, often close together.</summary>
public sealed record Neighbours(IReadCode Code, Word X, Word Y) : Case;

/// <summary>What was received for a message. The type parameter names the kind of errors.</summary>
public sealed record Received<TErrors>(IReadCode Code, Word Message, ReadVector Read) : Case;

/// <summary>Up to t errors by the channel.</summary>
public abstract class OtherLevels;

/// <summary>t entries set to any integers.</summary>
public abstract class AnyIntegers;

/// <summary>t errors within 100 places.</summary>
public abstract class CloseTogether;

/// <summary>Up to t errors within ℓ places of an end.</summary>
public abstract class AtTheEnds;

/// <summary>One or two more than t errors by the channel.</summary>
public abstract class TooMany;

/// <summary>t + 1 errors that change no parity.</summary>
public abstract class TooManyEven;

/// <summary>The parameters of the <see cref="DecoderLaws"/>, for one family of codes.</summary>
internal static class CodeArbitraries<TKind> where TKind : IKindOfCode
{
    private static readonly Domain<Codeword> AnyCodewords =
        from code in TKind.Codes
        from message in Domain.WordsOfLength(code.MessageBits)
        select new Codeword(code, message, code.Encode(message));

    public static FsCheck.Arbitrary<Codeword> Codewords => AnyCodewords.ToArbitrary();

    public static FsCheck.Arbitrary<ShortCodeword> ShortCodewords => (
        from code in TKind.ShortCodes
        from message in Domain.WordsOfLength(code.MessageBits)
        select new ShortCodeword(code, message)).ToArbitrary();

    public static FsCheck.Arbitrary<Neighbours> Neighbours => (
        from c in AnyCodewords
        from count in Domain.Between(1, c.Code.Corrects)
        from first in Domain.Between(1, c.X.Length)
        from reach in Domain.Of(40, c.X.Length)
        from places in Domain.Arrays(Domain.Between(first, Math.Min(c.X.Length, first + reach)), count)
        let y = places.Aggregate(c.X, (word, place) => LimitedPair.Edit(word, place, c.Code.Window.Length))
        where y != c.X
        select new Neighbours(c.Code, c.X, y)).ToArbitrary();

    public static FsCheck.Arbitrary<Received<OtherLevels>> WithOtherLevels =>
        Transmitted<OtherLevels>(t => Domain.Between(1, t));

    public static FsCheck.Arbitrary<Received<TooMany>> WithTooMany => Transmitted<TooMany>(t => Domain.Between(t + 1, t + 2));

    public static FsCheck.Arbitrary<Received<AnyIntegers>> WithAnyIntegers => Substituted<AnyIntegers>(
        code => Domain.Subsets(ReadLength(code), code.Corrects),
        values: [-1, 1000, long.MaxValue, long.MinValue]);

    public static FsCheck.Arbitrary<Received<CloseTogether>> WithCloseTogether => Substituted<CloseTogether>(
        code =>
            from width in Domain.Between(code.Corrects, Math.Min(ReadLength(code), 100))
            from before in Domain.Between(0, ReadLength(code) - width)
            from offsets in Domain.Subsets(width, code.Corrects)
            select Array.ConvertAll(offsets, offset => before + offset),
        values: [0, 1, 2, 3]);

    public static FsCheck.Arbitrary<Received<AtTheEnds>> WithAtTheEnds =>
        Substituted<AtTheEnds>(code => Domain.Arrays(NearAnEnd(code), code.Corrects), values: [0, 1, 2, -1]);

    public static FsCheck.Arbitrary<Received<TooManyEven>> WithTooManyEven => (
        from c in AnyCodewords
        from places in Domain.Subsets(ReadLength(c.Code), c.Code.Corrects + 1)
        let read = c.Code.Window.Read(c.X)
        let received = DecoderLaws.With(read, places, i => read[i] + 1000)
        select new Received<TooManyEven>(c.Code, c.Message, received)).ToArbitrary();

    /// <summary>Substitutions at such places, by any of these values.</summary>
    internal static FsCheck.Arbitrary<Received<T>> Substituted<T>(Func<IReadCode, Domain<int[]>> wrongPlaces, long[] values) => (
        from c in AnyCodewords
        from places in wrongPlaces(c.Code)
        from news in Domain.Arrays(Domain.Of(values), places.Length)
        let received = DecoderLaws.With(c.Code.Window.Read(c.X), places, i => news[Array.IndexOf(places, i)])
        select new Received<T>(c.Code, c.Message, received)).ToArbitrary();

    private static FsCheck.Arbitrary<Received<T>> Transmitted<T>(Func<int, Domain<int>> numbersOfErrors) => (
        from c in AnyCodewords
        from errors in numbersOfErrors(c.Code.Corrects)
        from random in Cases.Randoms
        let received = new SubstitutionChannel(c.Code.Window).Transmit(c.X, errors, random)
        select new Received<T>(c.Code, c.Message, received)).ToArbitrary();

    private static int ReadLength(IReadCode code) => code.Length + code.Window.Length - 1;

    private static Domain<int> NearAnEnd(IReadCode code) =>
        from near in Domain.Between(1, code.Window.Length)
        from place in Domain.Of(near, ReadLength(code) + 1 - near)
        select place;
}
