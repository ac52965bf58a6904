namespace ReadCodes.Properties;

public sealed class FixedModulus : Conjecture
{
    public override Claim Claim => Claim
        .Named("fixed-modulus", "For ℓ = 3, the words with Σ i·x_i ≡ 0 mod 11 correct one error.")
        .KnownFalse()
        .IsCode(
            from n in Domain.Size(1, 300) select new ReadGraph(Window.Uniform(3), n, t: 1),
            _ => x => Enumerable.Range(1, x.Length).Sum(i => i * x[i]) % 11 == 0);
}
