using FsCheck;
using FsCheck.Fluent;

namespace ReadCodes.Properties;

/// <summary>FsCheck's settings on a class count under our attribute as they do under its own.</summary>
[Trait("Claim", "generators"), FsCheck.Xunit.Properties(MaxTest = 137, Replay = "5,7")]
public sealed class ClassSettings(ClassSettings.Draws draws) : IClassFixture<ClassSettings.Draws>
{
    [Property]
    public void Our_attribute_draws_the_cases_of_the_class(int drawn) => draws.Ours.Add(drawn);

    /// <summary>What was drawn. It is judged after the last test of the class.</summary>
    public sealed class Draws : IDisposable
    {
        public List<int> Ours { get; } = [];

        public void Dispose()
        {
            List<int> plain = [];
            var settings = Config.QuickThrowOnFailure.WithMaxTest(137).WithReplay(5, 7).WithQuietOnSuccess(true);
            Prop.ForAll<int>(plain.Add).Check(settings);
            Assert.Equal(plain, Ours);
        }
    }
}
