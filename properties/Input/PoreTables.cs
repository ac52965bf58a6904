using System.Globalization;

namespace ReadCodes.Properties;

/// <summary>Reading k-mer tables and fitting windows to them. The tables are made up here.</summary>
[Trait("Claim", "fit")]
public class PoreTables
{
    private static readonly Domain<Window> Pores = Domain.Windows.Where(w => w.Length <= 4);

    private static readonly Domain<(string[] Top, string Row)> Layouts = Domain.Of<(string[], string)>(
        ([], "K\tV"),
        (["kmer\tlevel_mean\tlevel_stdv"], "K\tV\t1.5"),
        (["Levels of a made-up pore", "kmer,level_mean"], "K,V"),
        (["A title, with a level"], "K, V"),
        (["kmer\tcurrent"], "K\tV"),
        (["kmer\tcount\tlevel_mean"], "K\t12\tV"),
        (["sequence;current"], "K;C"),
        (["\"K-mer\",\"level\""], "\"K\",\"C\""),
        (["row,sd,kmer,mean"], "7,0.1,K,V"),
        (["kmer  level"], "K   C"),
        ([], "K\tC"));

    [Property]
    public Law A_linear_pore_is_recovered_exactly() => (from w in Pores from bases in Domain.Of("AG", "cg", "UG") select (w, fit: new PoreFit(Read(Rows(w, "K\tV")), bases))).ForAll(c =>
        All(c.fit.Weights.Zip(c.w.Weights), pair => Close(pair.First, 0.25 * pair.Second)) & Close(c.fit.R2, 1) & Close(c.fit.Offset, -1.5));

    [Property]
    public Law Swapping_the_bases_negates_the_weights() => Pores.ForAll(w => All(new PoreFit(Read(Rows(w, "K\tV")), "GA").Weights.Zip(w.Weights), pair => Close(pair.First, -0.25 * pair.Second)));

    [Property]
    public Law A_term_that_no_window_explains_lowers_R2_by_its_share_of_the_variance() => (from w in Pores where w.Length > 1 from twist in Domain.Between(1, 5) select (w, twist)).ForAll(c =>
    {
        var fit = new PoreFit(Read(Rows(c.w, "K\tV", kmer => kmer.Count(letter => letter == 'G') % 2 * c.twist)), "AG");
        var linear = c.w.Weights.Sum(weight => (double)weight * weight) / 16;
        return Close(fit.R2, linear / (linear + (c.twist * c.twist))) & Close(fit.R2Of(c.w), fit.R2);
    });

    [Property]
    public Law Integer_weights_are_in_lowest_terms_and_keep_their_signs() => (from w in Pores from times in Domain.Between(1, 4) select (w, times)).ForAll(c =>
    {
        var common = (int)c.w.Weights.Aggregate(System.Numerics.BigInteger.Zero, (factor, weight) => System.Numerics.BigInteger.GreatestCommonDivisor(factor, weight));
        return Same(new PoreFit(Read(Rows(c.w, "K\tV")), "AG").IntegerWindow(c.times * c.w.Weights.Max(Math.Abs)).Weights, c.w.Weights.Select(weight => weight / common));
    });

    [Property(cases: 200)]
    public Law A_table_reads_the_same_in_every_layout_case_and_encoding() =>
        (from w in Pores from layout in Layouts from save in Files.Savers from lower in Domain.Of(false, true) from random in Cases.Randoms select (w, layout, save, lower, random)).ForAll(c =>
        {
            var rows = Rows(c.w, c.layout.Row).Select(row => c.lower ? row.Replace('T', 'U').ToLowerInvariant() : row).OrderBy(_ => c.random.Next());
            var table = KmerTable.Read(c.save([.. c.layout.Top, .. rows]), "table");
            return table.K == c.w.Length && Kmers(c.w).All(kmer => table.Level(kmer) == Level(c.w, kmer));
        });

    [Property]
    public Law A_missing_or_repeated_kmer_is_refused_with_file_and_line() => (from w in Pores where w.Length > 1 from line in Domain.Between(1, Kmers(w).Count) select (rows: Rows(w, "K\tV"), line, kmer: Kmers(w)[line - 1])).ForAll(c =>
        Refuses(() => Read(c.rows.Where((_, i) => i + 1 != c.line)), $"table, line {c.line}: The k-mer {c.kmer} is missing; list all {c.rows.Count} k-mers over ACGT")
        & Refuses(() => Read([.. c.rows, c.rows[c.line - 1]]), $"table, line {c.rows.Count + 1}: {c.kmer} is already on line {c.line}"));

    [Property(cases: 500)]
    public Law Random_text_never_crashes_the_table_reader() => (from start in Domain.Of("", "A\t1\n", "kmer,level\n") from text in Files.Noise select start + text).ForAll(text => Files.Survives(() => new PoreFit(Read([text]), "AC")));

    [Property(cases: 20)]
    public Law A_table_on_disk_that_lacks_its_first_kmer_is_refused_at_its_first_row() => Pores.Where(w => w.Length > 1).ForAll(w =>
        Files.OnDisk("# a comment\n" + string.Join('\n', Rows(w, "K V").Skip(1)), path => Refuses(() => KmerTable.Load(path), $"{path}, line 2: The k-mer {Kmers(w)[0]} is missing")));

    [Fact, Trait("Speed", "slow")]
    public void A_table_of_9_mers_is_fitted()
    {
        var w = Window.Weighted(0, 1, -2, 3, 5, 3, 1, 0, -1);
        Assert.Equal(w, new PoreFit(Read(Rows(w, "K\tV")), "AG").IntegerWindow(5));
    }

    private static List<string> Kmers(Window w) => Literal.Power(["A", "C", "G", "T"], w.Length);

    private static double Level(Window w, string kmer) => -1.5 + kmer.Select((letter, h) => letter == 'G' ? 0.25 * w.Weights[h] : 0).Sum();

    // In a layout, K stands for the k-mer, V for its level, and C for its level with a decimal comma.
    private static List<string> Rows(Window w, string layout, Func<string, double>? extra = null) => Kmers(w).ConvertAll(kmer =>
    {
        var level = (Level(w, kmer) + (extra?.Invoke(kmer) ?? 0)).ToString("F3", CultureInfo.InvariantCulture);
        return layout.Replace("V", level).Replace("C", level.Replace('.', ',')).Replace("K", kmer);
    });

    private static KmerTable Read(IEnumerable<string> lines) => KmerTable.Read(Files.Of(string.Join('\n', lines)), "table");
}
