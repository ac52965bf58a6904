namespace ReadCodes.Claims;

internal static class Theorem1
{
    // Each case grows one code and one cover greedily, taking the words in an order that a mask shuffles.
    public static Claim Claim(Setting setting) => Claims.Claim
        .Named("theorem-1", "No independent set of G(n) is larger than a clique cover of it.").From("Theorem 1 (source counter 5)")
        .ForAll(from n in Domain.Size(1, 7) from w in setting.Windows from t in Domain.Between(1, 3, "t") from mask in Domain.WordsOfLength(n) select (w, t, mask))
        .Within(3100, 400)
        .Holds(c =>
        {
            var graph = new ReadGraph(c.w, c.mask.Length, c.t);
            List<Word> code = [];
            List<List<Word>> cover = [];
            foreach (var x in Word.All(graph.N))
            {
                if (code.All(other => !graph.Adjacent(x ^ c.mask, other)))
                {
                    code.Add(x ^ c.mask);
                }

                var y = x.Reverse() ^ c.mask;
                if (cover.Find(clique => clique.All(other => graph.Adjacent(y, other))) is { } home)
                {
                    home.Add(y);
                }
                else
                {
                    cover.Add([y]);
                }
            }

            return Sides.AtMost(code.Count, cover.Count, "independent set", "clique cover");
        });
}
