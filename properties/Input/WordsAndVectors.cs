namespace ReadCodes.Properties;

[Trait("Claim", "input")]
public class WordsAndVectors
{
    private static readonly Domain<Func<IEnumerable<string>, string>> Styles =
        from separator in Domain.Of(",", ", ", " ", " , ", "\t")
        from frame in Domain.Of("|", "(|)", "[|]", " [ | ] ", "(|,)")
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

    [Fact]
    public void Joined_files_and_a_file_of_one_byte_are_read() => Assert.Equal(["0", "1", "1"], new[] { "\uFEFF0\n\uFEFF1", "1" }.SelectMany(text => WordList.Read(Files.Of(text), "list").Words).Select(x => $"{x}"));

    [Fact, Trait("Speed", "slow")]
    public void A_list_or_line_past_its_limit_is_refused()
    {
        static WordList List(int count, int n) => WordList.Read(Files.Of(Literal.Repeat(new string('0', n) + "\n", count)), "list");
        Assert.Contains("line 131073: The list passes", Refusal(() => List((1 << 17) + 1, 1)));
        Assert.Contains("line 17: The list passes", Refusal(() => List(17, 1 << 20)));
        Assert.Contains("line 1: The line has more than", Refusal(() => List(1, TextInput.MaxLineLength + 1)));
    }
}
