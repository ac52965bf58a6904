using System.Globalization;
using System.Numerics;

namespace ReadCodes.Properties;

/// <summary>Reading k-mer tables and fitting windows to them. The tables are made up here.</summary>
[Trait("Claim", "fit")]
public class PoreTables
{
    private static readonly Domain<Window> Pores = Domain.Windows.Where(w => w.Length <= 4);
    private static readonly Domain<Window> LongerPores = Pores.Where(w => w.Length > 1);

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
        (["kmer\tlevel_mean\tlevel_stdv"], "K\tV\t1.5\t0.0"),
        (["kmer count current.mean"], "K 12 V"),
        (["model_kmer,model_mean,model_stdv", "NN,0.0,0.0"], "K,V,2.5"),
        (["sequence\tn\tpA\tsd"], "K\t12\tV\t1.5"),
        (["Some pore levels", "MM\t1\t2"], "K\tV\t1.5"),
        (["kmer,level"], "K,V,1.5"),
        (["\tsd\tlevel_mean"], "K\t1.5\tV"),
        (["\"kmer\" \"level\""], "\"7\" \"K\" V"),
        (["#kmer\tsd\tlevel_mean"], "K\t1.5\tV"),
        (["kmer\tcurrent_sigma\tmu\tmean_length"], "K\t1.5\tV\t3"),
        (["# kmer count level_mean"], "K 12 V"),
        (["# made up levels"], "K V 12"),
        (["# R9 kmer table"], "K V 12"),
        (["# kmer model R9"], "K V 12"),
        (["R9 variant levels"], "K\tV\t12"),
        (["# sequence count level"], "K 12 V"),
        (["#seq,reads,mean"], "K,12,V"),
        (["# kmer, read count, mean level"], "K 12 V"),
        (["A title", "# kmer count level_mean"], "K 12 V"),
        (["context  number of reads  mean level"], "K  12  V"),
        (["# 5000 reads, mean current"], "K;V;1.5;12"),
        (["Table 2: levels"], "K V 1.5"),
        (["Made up, not measured"], "K,V,seen"),
        (["#k-mer sd pA"], "K 1.5 V"),
        (["kmer,mean_qscore,signal"], "K,12,V"),
        (["kmer,current,range (pA)"], "K,V,12"),
        (["seq;sd;level"], "K\t1.5\tV"),
        (["Sequence context,Reads,Mean current"], "K,12,V"),
        (["kmer,level,note"], "K,V,seen"),
        (["R9.4 450 bps", "kmer count level"], "K 12 V"),
        (["Table 1", "level kmer"], "V K"),
        (["Measured at 180 mV"], "K\tV"),
        ([], "K\tC"));

    [Property]
    public Property A_linear_pore_is_recovered_exactly()
    {
        var cases =
            from w in Pores
            from bases in Domain.Of("AG", "cg", "UG")
            select (w, bases);
        return cases.ForAll(c =>
        {
            var fit = new PoreFit(Read(Rows(c.w, "K\tV")), c.bases);
            return All(Span(0, c.w.Length - 1), h => Close(fit.Weights[h], 0.25 * c.w.Weights[h]))
                & Close(fit.R2, 1)
                & Close(fit.Offset, -1.5);
        });
    }

    [Property]
    public Property A_term_that_no_window_explains_lowers_R2_by_its_share_of_the_variance()
    {
        var cases =
            from w in LongerPores
            from twist in Domain.Between(1, 5)
            select (w, twist);
        return cases.ForAll(c =>
        {
            double Parity(string kmer) => kmer.Count(letter => letter == 'G') % 2 * c.twist;
            var fit = new PoreFit(Read(Rows(c.w, "K\tV", Parity)), "AG");
            var linear = c.w.Weights.Sum(weight => (double)weight * weight) / 16;
            return Close(fit.R2, linear / (linear + (c.twist * c.twist))) & Close(fit.R2Of(c.w), fit.R2);
        });
    }

    [Property]
    public Property Integer_weights_are_in_lowest_terms_and_keep_their_signs()
    {
        var cases =
            from w in Pores
            from times in Domain.Between(1, 4)
            select (w, times);
        return cases.ForAll(c =>
        {
            var common = (int)c.w.Weights.Aggregate(BigInteger.Zero, (factor, weight) => BigInteger.GreatestCommonDivisor(factor, weight));
            var fit = new PoreFit(Read(Rows(c.w, "K\tV")), "AG");
            var rounded = fit.IntegerWindow(c.times * c.w.Weights.Max(Math.Abs));
            return Same(rounded.Weights, c.w.Weights.Select(weight => weight / common));
        });
    }

    [Property(cases: 200)]
    public Property A_table_reads_the_same_in_every_layout_case_and_encoding()
    {
        var cases =
            from w in Pores
            from layout in Layouts
            from save in Files.Savers
            from lower in Domain.Of(false, true)
            from random in Cases.Randoms
            select (w, layout, save, lower, random);
        return cases.ForAll(c =>
        {
            var rows = Rows(c.w, c.layout.Row).Select(row => c.lower ? row.Replace('T', 'U').ToLowerInvariant() : row);
            var shuffled = rows.OrderBy(_ => c.random.Next());
            var table = KmerTable.Read(new(c.save([.. c.layout.Top, .. shuffled]), "table"));
            return table.K == c.w.Length && Kmers(c.w).All(kmer => table.Level(kmer) == Level(c.w, kmer));
        });
    }

    [Property]
    public Property A_missing_or_repeated_kmer_is_refused_with_file_and_line_just_when_the_fit_needs_it()
    {
        var cases =
            from w in LongerPores
            from bases in Domain.Of("AG", "ACGT")
            from letters in Domain.Arrays(Domain.Of([.. bases]), w.Length)
            select (w, kmer: new string(letters));
        return cases
            .Needing(30, "a k-mer over A and G", c => c.kmer.All("AG".Contains))
            .Needing(10, "another", c => !c.kmer.All("AG".Contains))
            .ForAll(c =>
            {
                var rows = Rows(c.w, "K\tV");
                var line = Kmers(c.w).IndexOf(c.kmer) + 1;
                Outcome Fits(List<string> lines, string cause) => c.kmer.All("AG".Contains)
                    ? Refuses(() => new PoreFit(Read(lines), "AG"), cause)
                    : Close(new PoreFit(Read(lines), "AG").R2Of(c.w), 1);
                return Fits([.. rows[..(line - 1)], .. rows[line..]], $"table, line {line}: The k-mer {c.kmer} is missing")
                    & Fits([.. rows, rows[line - 1]], $"table, line {rows.Count + 1}: {c.kmer} is already on line {line}");
            });
    }

    [Property(cases: 600)]
    public Property A_slip_is_refused_or_every_row_that_it_left_alone_keeps_its_level()
    {
        var w = Window.Weighted(3, -5);
        var cases =
            from layout in Layouts
            let rows = Rows(w, layout.Row)
            from damaged in Files.WithASlip([.. rows])
            select (layout.Top, rows, damaged);
        return cases.ForAll(c =>
        {
            var input = new TextInput(Files.Of(string.Join('\n', [.. c.Top, .. c.damaged])), "table");
            KmerTable? table = null;
            if (Refusal(() => table = KmerTable.Read(input)) is not null)
            {
                return true;
            }

            // A mistyped k-mer may repeat another, which is then refused.
            var intact = Kmers(w).Where((_, i) => c.damaged.Contains(c.rows[i]));
            var repeated = Kmers(w).Count(kmer => Refusal(() => table!.Level(kmer))?.Contains("already") == true);
            return All(intact, kmer => Refusal(() => table!.Level(kmer))?.Contains("already") ?? table!.Level(kmer) == Level(w, kmer))
                & AtMost(c.damaged.Count(line => !TextInput.IsBlank(line)), input.Reading.Rows + repeated + input.Reading.SetAside.Count);
        });
    }

    [Property]
    public Property Rows_with_other_letters_change_nothing()
    {
        var cases =
            from w in Pores
            from random in Cases.Randoms
            select (w, random);
        return cases.ForAll(c =>
        {
            var others = Literal.Power(["A", "M", "N"], c.w.Length).Where(kmer => !kmer.All("A".Contains)).Select(kmer => $"{kmer}\t99");
            var table = Read(Rows(c.w, "K\tV").Concat(others).OrderBy(_ => c.random.Next()));
            return Kmers(c.w).All(kmer => table.Level(kmer) == Level(c.w, kmer));
        });
    }

    [Property]
    public Property A_reversed_table_gives_the_reversed_window() => Pores
        .Needing(20, "a window that is no palindrome", w => w != w.Reverse())
        .ForAll(w =>
        {
            var weights = new PoreFit(Read(Rows(w, "K\tV")).Reverse(), "AG").Weights;
            return All(Span(0, w.Length - 1), h => Close(weights[h], 0.25 * w.Reverse().Weights[h]));
        });

    [Theory]
    [InlineData("kmer,note,level\nAA,\"a;b # c\",7\nAG,x,8")]
    [InlineData("kmer,note,level\nAA,\"seen\ntwice\",7\nAG,x,8")]
    [InlineData("kmer,level\nAA,7,redo\nAG,8\nGA,9")]
    [InlineData("kmer,note,level\nAG,\",8\nAA,\",7")]
    [InlineData("kmer,level,note\nAG,8,\"old\nAA,7,old\"")]
    public void A_note_leaves_the_level_as_it_is(string text) => Assert.Equal(7, Read([text]).Level("AA"));

    [Theory]
    [InlineData("kmer,z_score\nAA,7")]
    [InlineData("kmer,count,zscore\nAA,12,7")]
    [InlineData("kmer,qscore,mean_zscore\nAA,30,7")]
    [InlineData("kmer,mean_score,signal\nAA,30,7")]
    [InlineData("kmer,note,signal\nAA,seen,7")]
    [InlineData("kmer,weighted_mean\nAA,7")]
    [InlineData("Pore levels\nAA 7 1.5")]
    [InlineData("Median Mean\nAA 6 7")]
    public void The_levels_are_the_one_column_of_numbers_that_can_be_levels(string text) => Assert.Equal(7, Read([text]).Level("AA"));

    [Theory]
    [InlineData("kmer\tlevel\nAA 7\nAG\t8\nGA\t9")]
    [InlineData("AG 8\nNN\t0\nAA\t7\nGA 9\nGG 6")]
    public void A_row_may_have_another_separator(string text) => Assert.Equal(7, Read([text]).Level("AA"));

    [Theory]
    [InlineData("kmer,level,note\nAA,78,25,seen", "line 2: The row has 4 columns, not 3")]
    [InlineData("kmer,level,other\nAA,none,7\nAG,none,8", "line 2: 'AA,none,7' is not a row")]
    [InlineData("kmer,level\nA?,7\nAG,8", "line 2: 'A?,7' is not a row")]
    [InlineData("kmer,level,note\nAA,7,seen\nAG,8,seen\nG,9,seen", "line 4: 'G' has length 1")]
    public void A_damaged_row_is_refused_with_its_line(string text, string cause) =>
        Assert.Contains(cause, Refusal(() => Read([text])));

    [Theory]
    [InlineData("second")]
    [InlineData("3")]
    public void The_column_of_the_levels_can_be_chosen(string column) =>
        Assert.Equal(7, KmerTable.Read(new(Files.Of("kmer first second\nA 5 7"), "table"), column).Level("A"));

    [Property(cases: 40)]
    public Property A_gzipped_table_is_read_whole_or_in_parts_and_refused_if_cut_off_or_too_large()
    {
        var cases =
            from w in LongerPores
            from cut in Domain.Between(1, 30)
            select (w, cut);
        return cases.ForAll(c =>
        {
            var text = string.Concat(Rows(c.w, "K\tV\n"));
            var whole = Files.Gzipped(text);
            byte[] inParts = [.. Files.Gzipped(text[..c.cut]), .. Files.Gzipped(text[c.cut..])];
            KmerTable Unpack(byte[] bytes, int most) => KmerTable.Read(new(new MemoryStream(bytes), "table"), mostBytes: most);
            var last = Kmers(c.w)[^1];
            return Equal(Unpack(whole, text.Length).Level(last), Level(c.w, last))
                & Equal(Unpack(inParts, 2 * text.Length).Level(last), Level(c.w, last))
                & Refuses(() => Unpack(whole[..^c.cut], 1 << 28), "damaged or cut off")
                & Refuses(() => Unpack(whole, text.Length - 1), "unpacks to more than");
        });
    }

    [Property]
    public Property A_binary_model_is_said_not_to_be_text()
    {
        var cases =
            from random in Cases.Randoms
            from header in Domain.Between(0, 8)
            select (random, header);
        return cases.ForAll(c =>
        {
            byte[] bytes = [.. new byte[c.header], .. Span(1, 1024).SelectMany(_ => BitConverter.GetBytes(60 + (60 * c.random.NextDouble())))];
            return Refuses(() => KmerTable.Read(new(new MemoryStream(bytes), "model")), "model is not text");
        });
    }

    [Property(cases: 500)]
    public Property Random_text_never_crashes_the_table_reader()
    {
        var texts =
            from start in Domain.Of("", "A\t1\n", "kmer,level\n")
            from text in Files.Noise
            select start + text;
        return texts.ForAll(text => Files.Survives(() => new PoreFit(Read([text]), "AC")));
    }

    [Property(cases: 20)]
    public Property A_table_on_disk_that_lacks_its_first_kmer_is_refused_at_its_first_row() => LongerPores.ForAll(w =>
    {
        var text = "# a comment\n" + string.Join('\n', Rows(w, "K V").Skip(1));
        static PoreFit Fit(string path) => new(KmerTable.Load(path), "AG");
        return Files.OnDisk(text, path => Refuses(() => Fit(path), $"{path}, line 2: The k-mer {Kmers(w)[0]} is missing"));
    });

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

    private static KmerTable Read(IEnumerable<string> lines) => KmerTable.Read(new(Files.Of(string.Join('\n', lines)), "table"));
}
