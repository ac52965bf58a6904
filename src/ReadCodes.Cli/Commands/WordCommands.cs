namespace ReadCodes.Cli;

internal static class WordCommands
{
    private const int MaxMembers = 100_000, MaxSymbols = 100_000_000;

    public static Verb Read() => new("read", "Print the read vector of a word.",
        [Options.Optional("WORD", "A binary word."), .. Options.Channel, Options.Value("--noise", "T", "Change exactly T entries to other levels."), Options.Seed],
        call =>
        {
            var (window, noise) = (call.Channel, call.Integer("--noise", 0, Call.MaxWord, otherwise: 0));
            var (channel, random) = (noise > 0 ? new SubstitutionChannel(window) : null, new Random((int)(call.Seed % int.MaxValue)));
            return call.Filter("WORD", "reads", text => channel?.Transmit(Call.ParseWord(text), noise, random) ?? window.Read(Call.ParseWord(text)));
        });

    public static Verb Permute() => new("permute", "Apply the permutation of Definition 3.",
        [Options.Optional("WORD", "A binary word."), Options.Window, Options.P, Options.Flag("--inverse", "Apply its inverse.")],
        call =>
        {
            var (l, p) = (call.WindowLength, call.Integer("-p", 1, Call.MaxWord));
            return call.Filter("WORD", "words", text =>
            {
                var x = Call.ParseWord(text);
                var pi = new Permutation(x.Length, l, p);
                return call.Flag("--inverse") ? pi.Invert(x) : pi.Apply(x);
            });
        });

    public static Verb Clique() => new("clique", "List the clique of a word, sorted.",
        [Options.Optional("WORD", "A binary word."), Options.Window, Options.P, Options.T],
        call =>
        {
            var (l, p, t) = (call.WindowLength, call.Integer("-p", 1, Call.MaxWord), call.Integer("-t", 1, Call.MaxWord));
            List<Word> Members(string text)
            {
                var x = Call.ParseWord(text);
                var clique = new CliqueCover(x.Length, l, p, t).CliqueOf(x);
                return clique.Size <= MaxMembers && clique.Size * x.Length <= MaxSymbols
                    ? [.. clique.Members().Order()]
                    : throw new ArgumentException($"The clique has {p}^{clique.FreeBlocks.Count} words of length {x.Length}, too large to list (the limit is {MaxMembers} words and {MaxSymbols} symbols); lower -t or -p.");
            }

            if (call.Text("WORD") is not { } word)
            {
                return call.Filter("WORD", "cliques", text => string.Join(' ', Members(text)));
            }

            var members = Members(word).ConvertAll(member => member.ToString());
            return call.Print(string.Join('\n', members), new { members });
        });
}
