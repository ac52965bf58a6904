namespace ReadCodes.Properties;

[Trait("Claim", "input")]
public class WordsAndVectors
{
    private static readonly Domain<Func<IEnumerable<string>, string>> Styles =
        from separator in Domain.Of(",", ", ", " ", " , ", "\t", ";")
        from frame in Domain.Of("|", "(|)", "[|]", " [ | ] ", "(|,)", "\"|\"")
        where frame != "(|,)" || separator.Contains(',')
        select (Func<IEnumerable<string>, string>)(items => frame.Replace("|", string.Join(separator, items)));

    private static readonly Domain<Word[]> Lists = from n in Domain.Between(1, 200) from count in Domain.Between(2, 40) from words in Domain.Arrays(Domain.WordsOfLength(n), count) select words;

    [Property]
    public Law A_word_reads_the_same_as_papers_and_Python_print_it() => (from x in Domain.Words from style in Styles select (x, text: style($"{x}".Select(symbol => $"{symbol}")))).ForAll(c => Equal(Word.Parse(c.text), c.x));

    [Property]
    public Law A_vector_reads_the_same_in_every_style_and_with_either_minus() => (from v in Cases.Vectors from style in Styles from minus in Domain.Of('-', '−') select (v, text: style($"{v}".Split(',')).Replace('-', minus)))
        .ForAll(c => Equal(ReadVector.Parse(c.text), c.v));

    [Property]
    public Law A_stray_character_is_refused_with_its_place() => (from c in Cases.Places from stray in Domain.Of("2", "x", "O", "-") select (text: $"{c.X}".Insert(c.I - 1, stray), c.I, stray))
        .ForAll(c => Refuses(() => Word.Parse(c.text), $"Symbol {c.I} is '{c.stray}'"));

    [Property]
    public Law A_list_reads_the_same_however_it_was_saved() => (from words in Lists from save in Files.Savers select (words, save)).ForAll(c => Same(WordList.Read(c.save(c.words.Select(x => $"{x}")), "list").Words, c.words));

    [Property]
    public Law A_dropped_leading_zero_is_refused_with_file_and_line() => (from words in Lists from line in Domain.Between(2, words.Length) from newline in Domain.Of("\n", "\r\n", "\r") select (words, line, newline)).ForAll(c => Refuses(
        () => WordList.Read(Files.Of(string.Join(c.newline, c.words.Select((x, i) => i + 1 == c.line ? $"{x}" : $"0{x}"))), "list.txt"),
        $"list.txt, line {c.line}: The word has length {c.words[0].Length}, but line 1 has length {c.words[0].Length + 1}; if a spreadsheet"));

    [Property]
    public Law Every_word_listed_again_is_reported_with_both_lines() => Lists.ForAll(words => Same(
        WordList.Read(Files.Of(string.Join("\n\n", words.AsEnumerable())), "list").Repeats,
        words.Select((x, i) => ((2 * Array.IndexOf(words, x)) + 1, (2 * i) + 1)).Where(lines => lines.Item1 != lines.Item2)));

    [Property(cases: 500)]
    public Law Random_text_never_crashes_the_word_parser() => Files.Noise.ForAll(text => Files.Survives(() => Word.Parse(text)));

    [Property(cases: 500)]
    public Law Random_text_never_crashes_the_vector_parser() => Files.Noise.ForAll(text => Files.Survives(() => ReadVector.Parse(text)));

    [Property(cases: 500)]
    public Law Random_text_never_crashes_the_list_reader() => Files.Noise.ForAll(text => Files.Survives(() => WordList.Read(Files.Of(text), "list")));

    [Property(cases: 200)]
    public Law Random_bytes_never_crash_the_line_reader() => (from n in Domain.Between(0, 9) from bytes in Domain.Arrays(Domain.Of<byte>(0, 10, 48, 49, 0xFF, 0xFE, 0xEF, 0xD8), n) select bytes)
        .ForAll(bytes => Files.Survives(() => WordList.Read(new MemoryStream(bytes), "list")));

    [Property]
    public Law A_list_is_read_up_to_its_limits_and_refused_one_past_them() => Lists.ForAll(words =>
    {
        var (text, count, symbols) = (string.Join('\n', words.AsEnumerable()), words.Length, words.Length * words[0].Length);
        return Equal(WordList.Read(Files.Of(text), "list", count, symbols).Words.Count, count)
            & Refuses(() => WordList.Read(Files.Of(text), "list", count - 1, symbols), $"line {count}: The list passes {count - 1} words")
            & Refuses(() => WordList.Read(Files.Of(text), "list", count, symbols - 1), $"line {count}: The list passes");
    });

    [Property]
    public Law A_line_is_read_up_to_its_limit_and_refused_one_past_it() => Domain.Words.ForAll(x =>
        Equal(TextInput.Lines(Files.Of($"{x}"), "list", x.Length).Single().Text, $"{x}") & Refuses(() => TextInput.Lines(Files.Of($"\n{x}0"), "list", x.Length).Single(), $"list, line 2: The line has more than {x.Length}"));

    [Property(cases: 20)]
    public Law A_list_on_disk_is_loaded_up_to_the_size_limit() => Lists.ForAll(words => Files.OnDisk(string.Join('\n', words.AsEnumerable()), path =>
    {
        TextInput.Open(path, new FileInfo(path).Length).Dispose();
        return Same(WordList.Load(path).Words, words) & Refuses(() => TextInput.Open(path, new FileInfo(path).Length - 1), "is larger than");
    }));

    [Property]
    public Law Aligned_vectors_end_each_entry_in_one_column_with_a_mark_under_each_difference() => (from a in Cases.Vectors from b in Cases.Vectors select (a, b)).ForAll(c =>
    {
        var lines = $"{Notation.Align("a", c.a, "longer", c.b)}\n".Split('\n');
        List<(int End, string Text)> Cells(int line) => [.. System.Text.RegularExpressions.Regex.Matches(lines[line], @"[-\d^]+").Select(cell => (cell.Index + cell.Length, cell.Value))];
        var (top, bottom) = (Cells(0), Cells(1));
        return Same(top.Concat(bottom).Select(cell => cell.Text), $"{c.a},{c.b}".Split(',')) & top.Zip(bottom).All(pair => pair.First.End == pair.Second.End)
            & Same(Cells(2).Select(mark => mark.End), top.Except(bottom).Union(bottom.Except(top)).Select(cell => cell.End).Distinct().Order());
    });

    [Property]
    public Law Whole_numbers_read_the_same_as_NumPy_prints_floats() => (from c in Cases.Reads from suffix in Domain.Of(".", ".0", ".000e+00") select (read: c.W.Read(c.X), suffix))
        .ForAll(c => Equal(ReadVector.Parse($"[{c.read}{c.suffix}]".Replace(",", c.suffix + " ")), c.read));

    [Property]
    public Law A_spreadsheet_error_is_refused_and_not_skipped_as_a_comment() => (from words in Lists from error in Domain.Of("#N/A", "#VALUE!", "#DIV/0!", "#NAME?") select (words, error))
        .ForAll(c => Refuses(() => WordList.Read(Files.Of(string.Join('\n', [.. c.words, c.error])), "list"), $"line {c.words.Length + 1}: Symbol 1 is '#'"));

    [Fact]
    public void Joined_files_and_a_file_of_one_byte_are_read() => Assert.Equal(["0", "1", "1"], new[] { "\uFEFF0\n\uFEFF1", "1" }.SelectMany(text => WordList.Read(Files.Of(text), "list").Words).Select(x => $"{x}"));

    [Fact]
    public void UTF_16_of_one_character_is_read_and_a_cut_off_character_is_not_dropped()
    {
        Assert.Equal([Word.Parse("1")], WordList.Read(new MemoryStream([0, (byte)'1']), "list").Words);
        Assert.Contains("Symbol 3", Refusal(() => WordList.Read(new MemoryStream([(byte)'0', (byte)'1', 0xE2]), "list")));
    }
}
