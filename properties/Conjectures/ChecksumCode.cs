namespace ReadCodes.Properties;

public sealed class ChecksumCode : Conjecture
{
    public override Claim Claim => Claim
        .Named("checksum-code", "For ℓ = 3, the words that share Σ i·x_i mod (n + 1) correct one error.")
        .IsCode(
            from n in Domain.Size(16, 300) select new ReadGraph(Window.Uniform(3), n, t: 1),
            g => x => Checksum(x) % (g.N + 1));

    private static int Checksum(Word x) => Enumerable.Range(1, x.Length).Sum(i => i * x[i]);
}
