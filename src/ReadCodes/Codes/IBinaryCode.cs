namespace ReadCodes;

/// <summary>A code for the classical channel: the C(n,t) inside Construction 1.</summary>
public interface IBinaryCode
{
    /// <summary>The word length n.</summary>
    int Length { get; }

    /// <summary>The message length k.</summary>
    int MessageBits { get; }

    /// <summary>t: any two codewords are at Hamming distance above 2t.</summary>
    int Corrects { get; }

    /// <summary>The codeword of a message of k bits.</summary>
    Word Encode(Word message);

    /// <summary>The codeword within Hamming distance t of this word, or null if there is none.</summary>
    Word? Correct(Word received);

    /// <summary>The message of a codeword.</summary>
    Word MessageOf(Word codeword);
}
