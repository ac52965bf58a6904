namespace ReadCodes.Properties;

public sealed class LimitedChains : Conjecture
{
    public override Claim Claim => Claim
        .Named("limited-chains", "For ℓ = 3, the words with no chain of 7 swaps that share Σ i·x_i mod 7 correct one error.")
        .ForAllLengths()
        .Given(HasNoChain(Track.X) & (Track.X.Checksum(7) == Track.Y.Checksum(7)))
        .Holds(Measure.ReadDistance(Window.Uniform(3)) > 2);

    [Fact]
    public void At_length_100_the_class_of_0_takes_between_2_and_3_bits() =>
        Assert.Equal(98, (HasNoChain(Track.X) & (Track.X.Checksum(7) == 0)).Count(100).GetBitLength());

    private static Condition HasNoChain(Track x) => !x.Matches(".*((01.){6}01|(10.){6}10).*");
}
