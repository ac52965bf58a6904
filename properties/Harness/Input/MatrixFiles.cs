using FsCheck;

namespace ReadCodes.Properties;

/// <summary>A matrix is the same in every form in which people's tools write it.</summary>
[Trait("Claim", "input")]
public class MatrixFiles
{
    private static readonly Dictionary<string, Func<string[], IEnumerable<string>>> Forms = new()
    {
        ["plain"] = rows => rows,
        ["NumPy print"] = rows => Nested(rows, "[", " ", "]", row => Spaced(row, "0", "1")),
        ["NumPy floats, row by row"] = rows => rows.SelectMany(row => Wrapped($"[{Spaced(row, "0.", "1.")}]")).Append(rows.Length == 1 ? "[]" : ""),
        ["NumPy repr"] = rows => Nested(rows, "array([", ", ", "], dtype=uint8)", row => Spaced(row, "0", "1", ", ")),
        ["NumPy booleans"] = rows => Nested(rows, "[", " ", "]", row => Spaced(row, "False", " True")),
        ["NumPy savetxt"] = rows => rows.Select(row => Spaced(row, "0.000000000000000000e+00", "1.000000000000000000e+00")),
        ["JSON"] = rows => [$"[{string.Join(", ", rows.Select(row => $"[{Spaced(row, "0", "1", ", ")}]"))}]"],
        ["JSON, indented"] = rows => ["[", .. rows.SelectMany(row => $"[\n{Spaced(row, "0", "1", ",\n")}\n],".Split('\n')), "]"],
        ["pandas"] = rows => rows.Select(row => Spaced(row, "0.0", "1.0", ",")),
        ["pandas, with its labels"] = rows => [$",{string.Join(',', Span(0, rows[0].Length - 1))}", .. rows.Select((row, i) => $"{i},{Spaced(row, "0", "1", ",")}")],
        ["a spreadsheet with decimal commas"] = rows => ["Check matrix", .. rows.Select(row => Spaced(row, "0,0", "1,0", ";"))],
        ["MATLAB mat2str"] = rows => [$"[{string.Join(';', rows.Select(row => Spaced(row, "0", "1")))}]"],
        ["MATLAB source"] = rows => ["% checks", "H = [ ...", .. rows.Select(row => $"{Spaced(row, "0", "1", ", ")}; ..."), "];"],
        ["MATLAB save -ascii"] = rows => rows.Select(row => Spaced(row, "   0.0000000e+00", "   1.0000000e+00", "")),
        ["MATLAB display"] = rows => ["H =", .. Span(0, (rows[0].Length - 1) / 13).SelectMany(block => Block(rows, 13 * block))],
        ["Sage, subdivided"] = rows => rows.SelectMany(row => new[] { $"[{Spaced(row[..2], "0", "1")}|{Spaced(row[2..], "0", "1")}]", "[---+-]" }),
        ["Sage source"] = rows => Nested(rows, "H = matrix(GF(2), [", ", ", "])", row => Spaced(row, "0", "1", ",")),
        ["GAP Display"] = rows => rows.SelectMany(row => string.Join("\\\n", row.Chunk(39).Select(part => $" {Spaced(new string(part), ".", "1")}")).Split('\n')),
        ["GAP Print"] = rows => Nested(rows, "H := [ ", ", ", " ];", row => Spaced(row, "0*Z(2)", "Z(2)^0", ", ")),
        ["GAP String"] = rows => string.Join("\\\n", string.Concat(Forms!["GAP Print"](rows)).Chunk(79).Select(part => new string(part))).Split('\n'),
        ["R"] = rows => [string.Join(' ', Span(1, rows[0].Length).Select(j => $"[,{j}]")), .. rows.Select((row, i) => $"[{i + 1},] {Spaced(row, "0", "1")}")],
        ["with its size"] = rows => [$"{rows.Length} {rows[0].Length}", .. rows.Select(row => Spaced(row, "0", "1"))],
        ["Python tuples"] = rows => [$"H = np.array([{string.Join(", ", rows.Select(row => $"({Spaced(row, "0", "1", ",")})"))}])"],
        ["MATLAB gf"] = rows => ["H = GF(2) array.", "Array elements =", .. rows.Select(row => Spaced(row, "  0", "  1"))],
        ["with a label"] = rows => [$"Parity check matrix: {rows[0]}", .. rows[1..]],
        ["with a block comment"] = rows => ["%{", "1 1", "%}", .. rows],
        ["Matrix Market"] = rows => Coordinates(rows, "integer", " 1"),
        ["Matrix Market, a pattern"] = rows => Coordinates(rows, "pattern", ""),
        ["Matrix Market, dense"] = rows =>
        [
            "%%MatrixMarket matrix array real general",
            $"{rows.Length} {rows[0].Length}",
            .. from j in Span(0, rows[0].Length - 1) from row in rows select $"{row[j]}.0e+00",
        ],
        ["alist"] = rows => Alist(rows, isPadded: true),
        ["alist, not padded"] = rows => Alist(rows, isPadded: false),
    };

    private static readonly Domain<string[]> Matrices =
        from n in Domain.Between(3, 130)
        from m in Domain.Between(1, 30)
        from rows in Domain.Arrays(Domain.WordsOfLength(n), m)
        select rows.Select(row => $"{row}").ToArray();

    public static TheoryData<string> Names => [.. Forms.Keys];

    [Theory, MemberData(nameof(Names))]
    public void A_matrix_comes_back_from_each_form_however_it_was_saved(string form) =>
        (from rows in Matrices from save in Files.Savers select (rows, save)).ForAll(c =>
        {
            List<Word> Read() => MatrixFile.Read(new(c.save(Forms[form](c.rows).Where(line => line != "")), "H"));
            var n = c.rows[0].Length;
            var isTall = form.StartsWith("alist", StringComparison.Ordinal) && c.rows.Length > n;
            var isRegular = c.rows.DistinctBy(row => row.Count('1')).Count() == 1;
            var rank = Rank(c.rows);
            return isTall && (rank == n || (isRegular && rank >= n - 2 && 4 * rank > 3 * n))
                ? Refuses(Read, "its rows may come first")
                : Same(Texts(Read()), c.rows);
        })
        .Check(OurDefaultsAttribute.Config(cases: 20));

    [Property(cases: 600)]
    public Property A_slip_is_refused_or_every_row_that_it_left_alone_is_read_or_named()
    {
        string[] forms = ["plain", "NumPy savetxt", "pandas", "NumPy print", "MATLAB source", "with its size", "R"];
        var cases =
            from form in Domain.Of(forms)
            from rows in Domain.Arrays(Domain.WordsOfLength(12).Select(row => $"{row}"), 4)
            let lines = Forms[form](rows).ToArray()
            from damaged in Files.WithASlip(lines)
            let intact = rows.Where((_, i) => damaged.Contains(lines.Where(line => line.Count("01".Contains) >= 12).ElementAt(i)))
            select (damaged, intact: intact.ToList());
        return cases.ForAll(c =>
        {
            var input = new TextInput(Files.Of(string.Join('\n', c.damaged)), "H");
            List<string> read = [];
            return Refusal(() => read = [.. Texts(MatrixFile.Read(input))]) is not null
                ? true
                : All(c.intact, row => read.Contains(row))
                    & AtMost(c.damaged.Count(line => line.Count("01".Contains) >= 11), read.Count + input.Reading.SetAside.Count);
        });
    }

    [Theory]
    [InlineData("5 6/4 2/4 4 4 0 0/2 2 2 2 2 2/1 2 4 5/1 3 4 6/2 3 5 6/1 2/1 3/2 3/1 2/1 3/2 3", "11000 10100 01100 11000 10100 01100")]
    [InlineData("%%MatrixMarket matrix coordinate pattern symmetric/2 2 1/2 1", "01 10")]
    [InlineData("Hamming(7,4), from 2010/# the dual of a generator matrix/1101100", "1101100")]
    [InlineData("H = logical(gf([1 1 0; 0 1 1]));", "110 011")]
    [InlineData("1\t\t0\t\t1/0\t\t1\t\t1", "101 011")]
    [InlineData("5 6/4 4/2 3 3 4 2/2 2 2 2 2 4/1 6/1 2 6/2 3 5/3 4 5 6/4 6/1 2/2 3/3 4/4 5/3 4/1 2 4 5", "11000 01100 00110 00011 00110 11011")]
    [InlineData("# made from the generator matrix/110/011", "110 011")]
    [InlineData("np.stack([[1, 1, 0], [0, 1, 1]])", "110 011")]
    [InlineData(">> H/H =/1 1 0/0 1 1/>>", "110 011")]
    [InlineData("[(1 1 0) (0 1 1)]", "110 011")]
    [InlineData("# generator: make.py/% generator = x + 1/110/011", "110 011")]
    [InlineData("1;1;0/[0;1;1]", "110 011")]
    public void What_only_looks_like_a_misread_is_read(string text, string rows) =>
        Assert.Equal(rows.Split(' '), Texts(MatrixFile.Read(new(Files.Of(text.Replace('/', '\n')), "H"))));

    [Fact]
    public void The_tool_gives_the_shape_and_a_comment_between_rows()
    {
        const string Stacked = "# H\n1 1 0 0\n# G\n0 1 1 0";
        const string Said = "read 2 rows of length 4\nstandard input, line 3: taken as a comment: '# G'";
        Assert.Contains(Said, Shell.Run("code --window 1 --matrix -", Stacked).Out);
        Assert.Contains(Said, Shell.Run("encode 11 --window 1 --matrix -", Stacked).Error);
        Assert.Contains("\"text\": \"# G\"", Shell.Run("decode 0,0,0,0 --window 1 --matrix - --json", Stacked).Out);
    }

    [Theory]
    [InlineData("# nullspace of a generator matrix")]
    [InlineData("% rows orthogonal to the generator matrix")]
    [InlineData("# complement of the systematic generator matrix")]
    [InlineData("# annihilates the generator matrix")]
    [InlineData("# the generator matrix is in G.txt")]
    public void A_comment_that_only_mentions_a_generator_matrix_is_named(string comment)
    {
        var said = Shell.Run("code --window 1 --matrix -", $"{comment}\n1 1 0\n0 1 1").Out;
        Assert.Contains($"read 2 rows of length 3\nstandard input, line 1: taken as a comment: '{comment}'", said);
    }

    [Fact]
    public void Too_many_rows_are_refused_before_the_rest_is_read()
    {
        var file = Files.Of(string.Concat(Enumerable.Repeat("01\n", 4 * Limits.ListedWords)));
        Assert.Contains($"line {Limits.ListedWords + 1}: The matrix passes", Refusal(() => MatrixFile.Read(new(file, "H"))));
        Assert.InRange(file.Position, 0, file.Length / 2);
    }

    [Property(cases: 1500)]
    public Property A_damaged_matrix_gives_a_code_or_one_line()
    {
        var files =
            from form in Domain.Of([.. Forms.Values])
            from rows in Domain.Arrays(Domain.WordsOfLength(15).Select(row => $"{row}"), 3)
            from bytes in Files.Damaged(System.Text.Encoding.UTF8.GetBytes(string.Join('\n', form(rows))))
            select bytes;
        return files.ForAll(bytes => Files.Survives(() => new ParityCheckCode(MatrixFile.Read(new(new MemoryStream(bytes), "H")))));
    }

    [Property]
    public Property Sums_of_its_rows_in_any_number_leave_the_code_as_it_is()
    {
        var cases =
            from rows in MatrixCodes.Matrices
            from count in Domain.Between(1, 40)
            from sums in Domain.Arrays(Domain.WordsOfLength(rows.Length), count)
            select (rows, more: sums.Select(sum => rows.Where((_, i) => sum[i + 1] == 1).Aggregate(Word.Zeros(rows[0].Length), (a, b) => a ^ b)).ToArray());
        return cases.ForAll(c =>
        {
            var (code, longer) = (new ParityCheckCode(c.rows), new ParityCheckCode([.. c.more, .. c.rows]));
            return Equal(longer.Corrects, code.Corrects) & Same(Word.All(longer.MessageBits).Select(longer.Encode), Word.All(code.MessageBits).Select(code.Encode));
        });
    }

    [Theory]
    [InlineData("[[1 0 1]/ [0 2 1]]", "line 2: Row 2, entry 2 is '2'")]
    [InlineData("1 0.5 1/0 1 1", "line 1: Row 1, entry 2 is '0.5'")]
    [InlineData("nan nan nan/0 1 1", "line 1: Row 1, entry 1 is 'nan'")]
    [InlineData("1 10 1/0 1 1", "line 1: Row 1, entry 2 is '10'")]
    [InlineData("1.0,,1.0/0.0,,1.0", "line 1: Row 1, entry 2 is empty")]
    [InlineData("G = [1 0 1];/H = [1 1 0];", "line 2: This could be a second matrix")]
    [InlineData("# name: G/1 0 1/# name: H/1 1 0", "line 4: This could be a second matrix")]
    [InlineData("[[1 0 1]]/[[1 1 0]]", "line 2: This could be a second matrix")]
    [InlineData("[1 0 1;0 1 1]/[1 1 0]", "line 2: This could be a second matrix")]
    [InlineData("[[[1 0 1]/[0 1 1]]/[[1 1 0]/[1 1 1]]]", "line 3: This could be a second matrix")]
    [InlineData("H = [1 0;0 1;1 1]';", "line 1: The sign to transpose may change the matrix")]
    [InlineData("Columns 1 and 2/1 0/Column 4/1", "line 3: This block should start at column 3")]
    [InlineData("0,1.0,0.0/1,0.0,1.0/2,1.0,1.0", "if this column labels the rows")]
    [InlineData("1010 101/0110 011/0001 111", "line 2: Row 1, entry 1 is '0110'")]
    [InlineData("1101/011", "line 2: Row 2 has 3 entries, but row 1 has 4")]
    [InlineData("[1 0 1;0 1]", "line 1: Row 2 has 2 entries")]
    [InlineData("[[1 0 1 ... 0 1 1]/ [0 1 1 ... 1 1 0]]", "line 1: The '...' shows")]
    [InlineData("[[1 0 1]/ .../ [0 1 1]]", "line 2: The '...' shows")]
    [InlineData("[[1 0 1]/ [0 1 1]", "line 1: A bracket is never closed")]
    [InlineData("1,0;0,0;1,0", "one row with decimal commas, or rows of two entries")]
    [InlineData("[1. 0. 1. 0. 1. 0. 1. 0. 1. 0. 1. 0. 1. 0. 1. 0. 1. 0. 1. 0. 1. 0. 1. 0./ 1. 1.]", "line 2: Row 2 has 2 entries, but row 1 has 24")]
    [InlineData("2 3/1 0 1", "gives the size 2 by 3, but 1 rows")]
    [InlineData("3 1/1 2/1 1 0/2/1/1/0/1 3", "line 8: The two halves of the alist disagree on row 1, column 2")]
    [InlineData("3 1/1 2/1 1 0/2/1/1/0", "ends before a place in row 1")]
    [InlineData("3 1/1 2/1 1 0/2/1/2/0/1 2", "line 6: Read as an alist, a place in column 2 is '2'")]
    [InlineData("3 1/1 2/1 1 0/2/1/1/0/1 2/3", "line 9: Read as an alist, the file goes on")]
    [InlineData("Columns 1 and 2/1 0/0 1/Column 3/1", "A block of columns has 1 rows")]
    [InlineData("  0 1 ... 61 62/0 1 0 ... 0 1", "line 1: The '...' shows")]
    [InlineData("H = null([1 0 1; 0 1 1]);", "The function 'null' may change the matrix")]
    [InlineData("np.fliplr(np.array([[1, 0, 1]]))", "The function 'np.fliplr'")]
    [InlineData("H = np.transpose(/[[1, 0], [1, 1]])", "The function 'np.transpose'")]
    [InlineData("Transpose[{{1, 0}, {1, 1}}]", "The function 'Transpose'")]
    [InlineData("A generator matrix/101/011", "line 1: 'A generator matrix' says that this is a generator")]
    [InlineData("% generator/[1 0 1]", "line 1: '% generator' says")]
    [InlineData("generator_matrix = [[1, 0, 1]]", "says that this is a generator")]
    [InlineData("Generator of the Hamming code/101", "says that this is a generator")]
    [InlineData("Generator (systematic):/101", "says that this is a generator")]
    [InlineData("A = [1 0 1]; % generator matrix", "says that this is a generator")]
    [InlineData("# this is the generator matrix/101", "says that this is a generator")]
    [InlineData("# the rows of the generator matrix/101", "says that this is a generator")]
    [InlineData("# generator matrix, the null space of H/101", "says that this is a generator")]
    [InlineData("rot90 ([1 0 1; 0 1 1])", "The function 'rot90'")]
    [InlineData("Transpose @ {{1, 0}, {1, 1}}", "The function 'Transpose'")]
    [InlineData("1\t\t1\t0/\t1\t1\t0", "line 1: The matrix has empty cells")]
    [InlineData("1\t0\t\t1/1\t\t0\t1", "line 1: The matrix has empty cells")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general/2 3 3/1 1 1/2 2 1", "line 3: Read as Matrix Market")]
    [InlineData("l011/0110", "line 1: This line holds a row")]
    [InlineData("the first row is 0110/1011", "line 1: This line holds a row")]
    [InlineData("1\t1\t/\t1\t1", "line 2: The matrix has empty cells")]
    [InlineData("5 6/3 2/3 3 2 2 2/2 2 2 2 2 2/1 5 6/1 2 6/2 3/3 4/4 5/1 2/2 3/3 4/4 5/1 5/1 2", "its rows may come first")]
    [InlineData("3 1/1 2/1 1 0/2/1/1/0/1 1", "line 8: Read as an alist, row 1, column 1 is listed twice")]
    [InlineData("3 2/2 2/1 0/1 2/2 0", "line 3 lacks the weights of all 3 columns")]
    [InlineData("%%MatrixMarket matrix coordinate integer general/1 2 2/1 1 1", "ends before the row of entry 2")]
    [InlineData("%%MatrixMarket matrix coordinate integer general/1 2 2/1 1 1/1 1 1", "listed twice")]
    [InlineData("%%MatrixMarket matrix coordinate integer general/1 2 1/1 1 2", "line 3: Read as Matrix Market, an entry is '2'")]
    public void A_bad_matrix_is_refused_with_its_place(string text, string cause) =>
        Assert.Contains(cause, Refusal(() => MatrixFile.Read(new(Files.Of(text.Replace('/', '\n')), "H"))));

    [Fact]
    public void A_matrix_comes_from_a_path_or_from_standard_input_but_not_with_the_messages()
    {
        const string Hamming = "[1 1 0 1 1 0 0;1 0 1 1 0 1 0;0 1 1 1 0 0 1]";
        Assert.Equal("1011010", $"{Files.OnDisk(Hamming, ParityCheckCode.Load).Encode(Word.Parse("1011"))}");
        Assert.Equal("1011010\n", Shell.Run("encode 1011 --window 1 --matrix -", Hamming).Out);
        Assert.Contains("asked for twice", Shell.Run("encode --window 1 --matrix -", Hamming).Error);
    }

    private static string Spaced(string row, string zero, string one, string between = " ") => string.Join(between, row.Select(c => c == '1' ? one : zero));

    private static IEnumerable<string> Coordinates(string[] rows, string type, string value)
    {
        var (m, n) = (rows.Length, rows[0].Length);
        List<string> ones = [.. from i in Span(1, m) from j in Span(1, n) where rows[i - 1][j - 1] == '1' select $"{i} {j}{value}"];
        return [$"%%MatrixMarket matrix coordinate {type} general", $"{m} {n} {ones.Count}", .. ones];
    }

    // Each row either is a sum of earlier ones, or has a first one that no row of the basis has.
    private static int Rank(string[] rows)
    {
        List<Word> basis = [];
        foreach (var row in rows.Select(Word.Parse))
        {
            basis.Add(basis.Aggregate(row, (rest, known) => (rest ^ known) < rest ? rest ^ known : rest));
        }

        return basis.Count(row => row.Weight > 0);
    }

    private static string[] Wrapped(string line) => System.Text.RegularExpressions.Regex.Replace(line, "(.{60,75}) ", "$1\n  ").Split('\n');

    private static string[] Nested(string[] rows, string open, string between, string close, Func<string, string> entries) =>
        [.. $"{open}{string.Join($"{between.Trim()}\n ", rows.Select(row => $"[{entries(row)}]"))}{close}".Split('\n').SelectMany(Wrapped)];

    private static IEnumerable<string> Block(string[] rows, int before)
    {
        var last = Math.Min(before + 13, rows[0].Length);
        var heading = last == before + 1 ? $"  Column {last}" : $"  Columns {before + 1} through {last}";
        return [heading, .. rows.Select(row => Spaced(row[before..last], "   0", "   1"))];
    }

    private static IEnumerable<string> Alist(string[] rows, bool isPadded)
    {
        var (m, n) = (rows.Length, rows[0].Length);
        List<int>[] ofColumns = [.. Span(1, n).Select(j => Span(1, m).Where(i => rows[i - 1][j - 1] == '1').ToList())];
        List<int>[] ofRows = [.. rows.Select(row => Span(1, n).Where(j => row[j - 1] == '1').ToList())];
        static int Most(List<int>[] lists) => lists.Max(list => list.Count);
        static string Weights(List<int>[] lists) => string.Join(' ', lists.Select(list => list.Count));
        IEnumerable<string> Lines(List<int>[] lists) => lists.Select(list => string.Join(' ', [.. list, .. new int[isPadded ? Most(lists) - list.Count : 0]]));
        return [$"{n} {m}", $"{Most(ofColumns)} {Most(ofRows)}", Weights(ofColumns), Weights(ofRows), .. Lines(ofColumns), .. Lines(ofRows)];
    }
}
