using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ReadCodes.Properties;

/// <summary>Barcodes as FASTA and in tables.</summary>
[Trait("Claim", "input")]
public class NamedLists
{
    // In a form, N stands for a name, W for its word, I for its number, and / for a new line.
    private static readonly (string Top, string Row)[] Forms =
    [
        ("", ">N/W"), ("; old comment/", ">N a description, with ACGT/W"), ("", "N\tW"), ("", "W N"), ("", "N,W,7"), ("name,sequence/", "N,W"),
        ("Plate 1/id;barcode;well/", "N;W;A1"), (",name,index/", "I,\"N\",\"W\""), ("name,tag/", "N,W"), ("barcode/", "W"), ("", "W"),
        ("tag/", "W"), (",0/", "I,W"), ("name,barcode,note/", "N,W,\"a;b, # c\""), ("name\tplate\tbarcode/", "N\t\tW"),
        ("[Header],,/Date,2020-01-01,/[Data],,/Lane,Sample_ID,index/", "1,N,W"),
        ("[Header]/FileFormatVersion,2/[BCLConvert_Data]/Sample_ID,Index/", "N,W"),
    ];

    private static readonly Domain<(string[] Words, string Top, string Row, string[] Lines)> Lists =
        from n in Domain.Between(4, 150)
        from count in Domain.Between(1, 60)
        from strands in Domain.Arrays(Domain.StrandsOfLength(Alphabet.Dna, n), count)
        from form in Domain.Of(Forms)
        let words = strands.Select(x => $"{x}").ToArray()
        let rows = words.Select((word, i) => Filled(form.Row, i, word))
        select (words, form.Top, form.Row, (form.Top + string.Join('/', rows)).Split('/'));

    // Each N is a name or a note, which may be a ditto mark or have a stray quote. No title holds a word of 8 letters.
    private static readonly Domain<(string[] Words, string[] Lines)> UntidyLists =
        from count in Domain.Between(2, 6)
        from strands in Domain.Arrays(Domain.StrandsOfLength(Alphabet.Dna, 8), count)
        from form in Domain.Of("W", "N,W", "W,N", "N,W,N", "N,N,W", "W,N,N", ">N,N/W")
        from separator in Domain.Of(",", "\t", ";", " ", ", ")
        from title in Domain.Of("", "", "Plate 1/", "ATAC barcodes/", "\"New set/", "Tips of 5\"/", "\"Two/lines\"/")
        from hasHeader in Domain.Of(false, true)
        from notes in Domain.Arrays(Domain.Arrays(Domain.Of("new", "old", "P1", "\"", "\"", "\"old", "old\"", "\"x, y\""), 2), count)
        let words = strands.Select(x => $"{x}").ToArray()
        let header = hasHeader ? form.Replace("N", "note").Replace("W", "barcode") + "/" : ""
        let rows = words.Select((word, i) => WithNotes(form, notes[i]).Replace("W", word))
        let text = (form[0] == '>' ? "" : title + header) + string.Join('/', rows)
        select (words, text.Replace(",", separator).Split('/'));

    private static string WithNotes(string form, string[] notes)
    {
        var used = 0;
        return Regex.Replace(form, "N", _ => notes[used++]);
    }

    private static int LoneQuotes(string[] lines) => lines.Count(line => line.Count('"') == 1);

    // The list and what the tool prints about it, or null if it is refused.
    private static (Listing<Strand> List, string Output)? TryRead(string[] lines)
    {
        var (list, input) = (Dna(), new TextInput(Files.Of(string.Join('\n', lines)), "list"));
        return Refusal(() => list.Read(input)) is null ? (list, Cli.ReadingText.Lines(input.Reading, "word")) : null;
    }

    private static string Filled(string row, int index, string word)
    {
        var isFasta = row[0] == '>';
        var letters = isFasta ? string.Join('/', word.Chunk(60).Select(part => new string(part))) : word;
        return row.Replace("I", $"{index}").Replace("N", Name(index)).Replace("W", letters);
    }

    [Property(cases: 400)]
    public Property Words_and_names_come_back_from_each_form_however_it_was_saved() => (from list in Lists from save in Files.Savers select (list, save)).ForAll(c =>
    {
        var read = Dna().Read(new(c.save(c.list.Lines), "list"));
        return Same(Texts(read.Words), c.list.Words)
            & Same(read.Origins.Select(origin => origin.Name), c.list.Words.Select((_, i) => c.list.Row.Contains('N') ? Name(i) : c.list.Row.Contains('I') ? $"{i}" : null));
    });

    [Property(cases: 600)]
    public Property A_damaged_list_gives_words_or_one_line()
    {
        var files =
            from list in Lists
            let text = string.Join('\n', list.Lines.Take(6))
            from isPacked in Domain.Of(false, false, true)
            from bytes in Files.Damaged(isPacked ? Files.Gzipped(text) : System.Text.Encoding.UTF8.GetBytes(text))
            select bytes;
        return files.ForAll(bytes => Files.Survives(() => Dna().Read(new(new MemoryStream(bytes), "list"))));
    }

    [Property(cases: 1000)]
    public Property A_slip_is_refused_or_every_word_in_the_file_is_read_or_named()
    {
        var cases =
            from words in Domain.Arrays(Domain.StrandsOfLength(Alphabet.Dna, 10), 5)
            from form in Domain.Of([.. Forms.Where(form => form.Row[0] != '>' && !form.Top.StartsWith('['))])
            let rows = words.Select((word, i) => Filled(form.Row, i, $"{word}"))
            from damaged in Files.WithASlip((form.Top + string.Join('/', rows)).Split('/'))
            select string.Join('\n', damaged);
        return cases.ForAll(text =>
        {
            var (list, input) = (Dna(), new TextInput(Files.Of(text), "list"));
            var isRefused = Refusal(() => list.Read(input)) is not null;
            var runs = Regex.Matches(text, "(?<![ACGT])[ACGTacgt]{10}(?![ACGT])");
            var inTheFile = runs.Select(match => match.Value.ToUpperInvariant());
            bool IsNamed(string word) => input.Reading.SetAside.Exists(aside => aside.Text.Contains(word));
            return isRefused ? true : Same(Texts(list.Words).Where(word => !IsNamed(word)), inTheFile.Where(word => !IsNamed(word)));
        });
    }

    [Property(cases: 2000)]
    public Property No_word_vanishes_among_stray_quotes_ditto_marks_and_titles() => UntidyLists
        .Needing(25, "two lone quotes and are read", c => LoneQuotes(c.Lines) > 1 && TryRead(c.Lines) is not null)
        .ForAll(c =>
        {
            if (TryRead(c.Lines) is not var (list, output))
            {
                return true;
            }

            int Listed(string word) => c.Words.Count(other => other == word);
            int Counted(string word) => Texts(list.Words).Count(other => other == word);
            int Named(string word) => Regex.Count(output, $@"list, line \d+:.*{word}");
            return All(c.Words, word => Counted(word) + Named(word) >= Listed(word))
                & All(Texts(list.Words), word => Counted(word) <= Listed(word));
        });

    [Property(cases: 1000)]
    public Property A_list_with_at_most_one_quote_on_a_line_is_read_in_full()
    {
        // Above rows of several cells with spaces between, a title that starts with bases could be a row with a short word.
        var cases = UntidyLists.Where(c => c.Lines.All(line => line.Count('"') < 2) && c.Lines[0] != "ATAC barcodes");
        return cases.ForAll(c => Same(Texts(Dna().Read(new(Files.Of(string.Join('\n', c.Lines)), "list")).Words), c.Words));
    }

    [Fact]
    public void Ditto_marks_do_not_hide_a_damaged_word()
    {
        var text = "b1,ACGTACGT,new\nb2,GGATCCAA,\"\nb3,TTGCNNGC,\"\nb4,CATGCATG,old";
        Assert.Contains("line 3", Refusal(() => Dna().Read(new(Files.Of(text), "list"))));
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(1, false)]
    public void Verify_says_when_several_lanes_were_checked_as_one_list(int lane, bool isSaid)
    {
        var run = Shell.Run("verify - --window 2 -t 1 --alphabet ACGT", $"[Data]\nLane,Sample_ID,index\n1,p,GATTAC\n{lane},q,GATTAC");
        Assert.Equal(1, run.Code);
        Assert.Equal(isSaid, run.Out.Contains("lanes were checked as one list"));
    }

    [Theory]
    [InlineData("name,barcode/Tag #1,GATTACAG/Cat # 2,CCCCGGTA # was CCCC", null, "GATTACAG CCCCGGTA")]
    [InlineData("plate\tfwd\trev/P1\tGATT\tAAAA/\tCCGG\tTTTT/\tP1\tACAC\tGGGG", "FWD", "GATT CCGG ACAC")]
    [InlineData("#SampleID\tBarcode\tPrimer/#a remark/s1\tAACC\tGATTACA", "Barcode", "AACC")]
    [InlineData("fwd rev/r1 GATT AAAA/r2 CCGG TTTT", "rev", "AAAA TTTT")]
    [InlineData("name,fwd,rev/a,GATT,AAAA,x/b,CCGG,TTTT,y", "fwd", "GATT CCGG")]
    [InlineData("Adapter AGATCGGAAGAGC/a,GATTAC/b,CCGGTA,new/c,ACACAC", null, "GATTAC CCGGTA ACACAC")]
    [InlineData("[BCLConvert_Data]/id,Index/a,AACC/[Cloud_Data]/a,a_AACC", null, "AACC")]
    [InlineData("[Header]/[Custom]/x,1/[Data]/id,index/a,AACC/b,GGTT/[Extra]/y,2", null, "AACC GGTT")]
    [InlineData("name,note,barcode/a,\"first/and \"\"so\"\"/on\",AACC/b,x,GGTT", null, "AACC GGTT")]
    [InlineData("a,AACC,\"never closed/b,GGTT,x/c,CCAA,y", null, "AACC GGTT CCAA")]
    [InlineData("a,AACCGG,attach/b,GGTTCC/c,CCAATT", null, "AACCGG GGTTCC CCAATT")]
    [InlineData("id,word/1,tag/2,acc/3,tcg", null, "TAG ACC TCG")]
    [InlineData("[barcodes]/AACC/GGTT", null, "AACC GGTT")]
    [InlineData("Adapter AGATCGGAAGAGC/a, GATTAC/b, CCGGTA", null, "GATTAC CCGGTA")]
    [InlineData("AACC/GGTT redo/CCAA", null, "AACC GGTT CCAA")]
    [InlineData("AACCGG redo/GGTTCC/CCAATT", null, "AACCGG GGTTCC CCAATT")]
    [InlineData("AACC,redo/GGTT/CCAA", null, "AACC GGTT CCAA")]
    [InlineData("AACC,\"seen, twice\"/GGTT/CCAA", null, "AACC GGTT CCAA")]
    [InlineData("p1 AACC look again/p2 GGTT/p3 CCAA", null, "AACC GGTT CCAA")]
    [InlineData("AACC p1 redo/GGTT p2/CCAA p3", null, "AACC GGTT CCAA")]
    [InlineData("GATA3 panel/AACC/GGTT", null, "AACC GGTT")]
    [InlineData("GATA barcodes/GGATCCTA/CATTAGGC", null, "GGATCCTA CATTAGGC")]
    [InlineData("a,AACC,\"open/b,GGTT,x/c,CCAA,y\"", null, "AACC GGTT CCAA")]
    [InlineData(">p,\"redo/AACC/>q,\"redo/GGTT/>r/CCAA", null, "AACC GGTT CCAA")]
    [InlineData("id,index,by/p,AACC,Jo/q,GGTT,\"/r,CCAA,\"", null, "AACC GGTT CCAA")]
    [InlineData("id\tby\tindex/p\tJo\tAACC/q\t\"\tGGTT/r\t\"\tCCAA", null, "AACC GGTT CCAA")]
    [InlineData("id,index/\"p,AACC/\"q,GGTT/r,CCAA", null, "AACC GGTT CCAA")]
    [InlineData("P1,AACC,Jo/P2,GGTT,\"/\",CCAA,Al", null, "AACC GGTT CCAA")]
    [InlineData("p,AACC,\"/q,GGTT,\"look at/a cat, then stop\"", null, "AACC GGTT")]
    [InlineData("p,\"one/two\",AACC,\"three/four\"/q,x,GGTT,y", null, "AACC GGTT")]
    [InlineData("id,fwd,note,rev/p,GATT,\"seen/twice\",AAAA/q,CCGG,x,TTTT", "fwd", "GATT CCGG")]
    [InlineData("o,ACAC,x,GGGG/p,GATT,\"seen/twice\",AAAA,redo/q,CCGG,x,TTTT/r,TGTG,x,CCCC", "2", "ACAC GATT CCGG TGTG")]
    [InlineData("id fwd note rev/p GATT \"\" AAAA/q CCGG x TTTT", "rev", "AAAA TTTT")]
    public void The_words_are_found_among_what_only_looks_like_one(string text, string? column, string words) =>
        Assert.Equal(words.Split(' '), Texts(Dna().Read(new(Files.Of(text.Replace('/', '\n')), "list"), column).Words));

    [Theory]
    [InlineData("0110 is odd/1001/1111", 3)]
    [InlineData("10 words/1001/1111", 2)]
    public void A_first_line_that_goes_on_is_a_row_if_it_starts_with_bits_of_the_right_length(string text, int count) =>
        Assert.Equal(count, WordList.Read(Files.Of(text.Replace('/', '\n')), "list").Words.Count);

    [Fact]
    public void A_row_that_has_slipped_to_the_left_is_refused()
    {
        var table = Files.Of("plate,fwd,rev\nP1,GATT,AAAA\nGATT,CCCC\nP3,ACAC,GGGG");
        Assert.Contains("line 3: The row has too few cells", Refusal(() => Dna().Read(new(table, "list"), "fwd")));
    }

    [Theory]
    [InlineData("p,GATT,new,AAAA/\"q,CCGG,old\",TTTT", "line 3: The row has too few cells, and a word")]
    [InlineData("p,GATT,\"seen/twice\",AAAA,redo", "line 2: The row has too few cells, and an open quote")]
    public void Quotes_do_not_bring_a_word_of_another_column_into_the_chosen_one(string rows, string cause)
    {
        var table = Files.Of($"id,fwd,note,rev/{rows}".Replace('/', '\n'));
        Assert.Contains(cause, Refusal(() => Dna().Read(new(table, "list"), "fwd")));
    }

    [Fact]
    public void A_sample_that_was_appended_to_the_settings_of_a_sheet_is_refused()
    {
        var sheet = Files.Of("[Data]\nSample_ID,index\na,ATTACTCG\nb,TCCGGAGA\n[Settings]\nc,ATTACTCG");
        Assert.Contains("line 6: This line holds a word", Refusal(() => Dna().Read(new(sheet, "list"))));
    }

    [Theory]
    [InlineData("[[0 1 1]/ [1 0 1]]")]
    [InlineData("[0. 1. 1.]/[1. 0. 1.]")]
    [InlineData("array([[0, 1, 1],/ [1, 0, 1]])")]
    [InlineData("0.0e+00 1.0e+00 1.0e+00/1.0e+00 0.0e+00 1.0e+00")]
    [InlineData(",0/0,011/1,101")]
    [InlineData(",0,1,2/0,0,1,1/1,1,0,1")]
    [InlineData("   0  1  2/0  0  1  1/1  1  0  1")]
    [InlineData("row,0,1,2/0,0,1,1/1,1,0,1")]
    [InlineData("n = 3/0 1 1/1 0 1")]
    public void Binary_words_are_read_as_NumPy_and_pandas_write_them(string text) =>
        Assert.Equal(["011", "101"], Texts(WordList.Read(Files.Of(text.Replace('/', '\n')), "list").Words));

    [Fact]
    public void The_JSON_says_what_was_read_and_what_was_not()
    {
        const string Table = "Plate 1\nname,barcode,well\na,GATT,A1\n# later\nb,CCCC,A2,redo\nc,ACAC,A3";
        var read = JsonNode.Parse(Shell.Run("verify - --window 2 -t 1 --alphabet ACGT --json", Table).Out)!["read"]!;
        Assert.Equal((3, 2, 2, 3), ((int)read["rows"]!, (int)read["column"]!, (int)read["headingLine"]!, (int)read["otherColumns"]![0]!));
        Assert.Equal(["# later", "Plate 1", "name,barcode,well", "redo"], InOrder(read["setAside"]!.AsArray().Select(aside => aside!["text"])));
    }

    [Fact]
    public void Bgzip_must_end_in_its_empty_block()
    {
        static byte[] Block(byte[] member)
        {
            byte[] extra = [6, 0, (byte)'B', (byte)'C', 2, 0, (byte)(member.Length + 7), 0];
            return [.. member[..3], 4, .. member[4..10], .. extra, .. member[10..]];
        }

        var words = Block(Files.Gzipped("GATT\n"));
        var end = Block([.. Files.Gzipped("A")[..10], 3, .. new byte[9]]);
        Assert.Single(Dna().Read(new(new MemoryStream([.. words, .. end]), "list")).Words);
        Assert.Contains("cut off", Refusal(() => Dna().Read(new(new MemoryStream(words), "list"))));
    }

    [Property]
    public Property Gzip_is_read_in_any_members_or_padded_and_refused_if_cut_inside_one()
    {
        var cases =
            from list in Lists
            let text = string.Join('\n', list.Words)
            from split in Domain.Between(1, text.Length - 1)
            let members = new[] { Files.Gzipped(text[..split]), Files.Gzipped(text[split..]) }
            from cut in Domain.Between(1, members[1].Length - 1)
            select (list.Words, members, whole: members.SelectMany(bytes => bytes).ToArray(), cut);
        return cases.ForAll(c =>
        {
            IEnumerable<string> Read(byte[] bytes) => Texts(Dna().Read(new(new MemoryStream(bytes), "list")).Words);
            byte[] lostMember = [.. c.whole, 0, 0, .. Files.Gzipped("A")[2..], 3, .. new byte[9]];
            return Same(Read(c.whole), c.Words)
                & Same(Read([.. c.whole, .. new byte[512]]), c.Words)
                & Same(Read([.. c.members[0], .. new byte[c.cut * c.cut], .. c.members[1]]), c.Words)
                & Refuses(() => Read(c.whole[..^c.cut]), "damaged or cut off")
                & Refuses(() => Read(lostMember), "damaged or cut off");
        });
    }

    [Theory]
    [InlineData("AACC-1/GGTT-1", "line 1: Symbol 5 is '-'; the suffix '-1' is no part of the barcode")]
    [InlineData("cell,barcode/a,AACC-1/b,GGTT-1", "line 2: Symbol 5 is '-'; the suffix")]
    [InlineData(">a/AACC/>b/GG/UU", "line 5: Symbol 1 is 'U'; that is RNA's letter for T")]
    [InlineData("AANC/GGTT/CCAA", "line 1: Symbol 3 is 'N'; that stands for an unknown base")]
    [InlineData("AAXC/GGTT/CCAA", "line 1: Symbol 3 is 'X'")]
    [InlineData(">a/>b/GGTT", "line 1: The record 'a' has no word")]
    [InlineData(">a/AACC/>b/GGT", "line 3: The word has length 3, but line 1 has length 4")]
    [InlineData("a,AACC/b,GGTT/c,CCAA/d,/e,TTGG/f,ACAC", "line 4: The row has no word in column 2")]
    [InlineData("id,i7,i5/a,ACGTCA,TTGGCA/b,ACGTCA,CCAACC/c,ACGTCN,GGGGGG", "Columns 2 and 3 both hold words")]
    [InlineData("a,ACGTCA-1,TTGGCA/b,ACGTCA-1,CCAACC", "Columns 2 and 3 both hold words")]
    [InlineData("name,barcode/#1,ACGT/b,GGTT", "line 2: This could be a comment, or a row")]
    [InlineData("a,AACC,GT/b,GGTT,CA", "Columns 2 and 3 both hold words")]
    [InlineData("AACCGG,a/TTGGCC,bCATCAT,c/GGAATT,d/ACACAC,e", "line 2: The row has too many cells, and one of them holds a word")]
    [InlineData("a,AACCGG/b,TTGGCC,aaccgg/c,CATCAT", "line 2: The row has too many cells")]
    [InlineData("a,AACC,\"open/b GGTT x/y\"/c,CCAA,z", "line 2: This line holds a word, but is a further line")]
    [InlineData("GATA barcodes/GATC/CCTA", "line 1: This line holds a word")]
    [InlineData("GATA, first plate/GATC/CCTA", "line 1: This line holds a word")]
    [InlineData("a,AACCGG (blank)/b,TTGGCC/c,CATCAT", "line 1: This line holds a word")]
    [InlineData("a,AACxGG old/b,TTGGCC/c,CATCAT", "line 1: This line holds a word")]
    [InlineData("id,index/a,AACC+GGTT/b,CATG+TTAA", "line 2: Symbol 5 is '+'; this joins two indexes")]
    public void A_bad_list_is_refused_with_its_cause_and_line(string text, string cause) =>
        Assert.Contains(cause, Refusal(() => Dna().Read(new(Files.Of(text.Replace('/', '\n')), "list"))));

    [Theory]
    [InlineData("AACC/GGTT")]
    [InlineData(">a/AACC")]
    [InlineData("name\tbarcode/sample one\tAACC")]
    public void DNA_without_an_alphabet_is_told_to_give_one(string text) =>
        Assert.Contains("--alphabet ACGT", Shell.Run("verify - --window 2 -t 1", text.Replace('/', '\n')).Error);

    [Fact]
    public void Verify_names_a_closest_pair_and_a_name_stays_text()
    {
        const string Table = "name,i7,i5\n\"<b>, \"\"x\"\"\",GATT,AA\nfar,CCCC,AA\n=1+1\u001b[2J,GTAT,AC";
        string[] command = ["verify", "-", "--window", "2", "-t", "1", "--alphabet", "ACGT", "--column"];
        var text = Shell.Run([.. command, "i7"], Table).Out;
        Assert.Contains("a closest pair is '<b>, \"x\"' (line 2) and '=1+1\\u001B[2J' (line 4)", text);
        Assert.Contains("line 1: taken as a heading", text);
        var names = JsonNode.Parse(Shell.Run([.. command, "3", "--json"], Table).Out)!["names"]!.AsArray();
        Assert.Equal(["<b>, \"x\"", "far"], names.Select(name => $"{name}"));
        Assert.Contains("There is no column 'i9'", Shell.Run([.. command, "i9"], Table).Error);
    }

    [Fact]
    public void Long_words_under_a_long_window_get_an_answer_without_their_reads()
    {
        var x = Alphabet.Dna.Of(20_000, i => i * i / 7);
        var run = Shell.Run("verify - --window 1024 -t 1000 --alphabet ACGT", $"{x}\n{Alphabet.Dna.Of(x.Length, i => x[i] + (i == 5000 ? 1 : 0))}");
        Assert.Equal("2 words, least read distance 1024: not a 1000-substitution code", run.Out.Split('\n')[0]);
        Assert.EndsWith("\na closest pair is line 1 and line 2\n", run.Out);
    }

    private static string Name(int i) => $"bc#{i}_é";

    private static Listing<Strand> Dna() => new("ACGT", Alphabet.Dna.Parse, x => x.Length);
}
