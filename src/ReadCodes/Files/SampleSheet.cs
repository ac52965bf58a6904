using System.Text.RegularExpressions;

namespace ReadCodes;

/// <summary>An Illumina sample sheet has its samples in one of its sections. Any other list is all samples.</summary>
internal sealed class SampleSheet(Reading reading)
{
    private const string Section = @"(?i)^""?\[((?<samples>(BCLConvert_)?Data)|(?<copies>\w+_Data)"
        + @"|Header|Reads|Manifests|\w*Settings|(?<other>\w+))\]""?[,;\s]*$";

    /// <summary>The lines of the sections that should hold no sample.</summary>
    public List<Line> Settings { get; } = [];

    public IEnumerable<Line> Samples(IEnumerable<Line> lines)
    {
        Match? section = null;
        foreach (var line in lines)
        {
            var match = Regex.Match(line.Text, Section);
            if (match.Success && (section is not null || !match.Groups["other"].Success))
            {
                section = match;
                reading.Add(line, "the start of " + (match.Groups["samples"].Success ? "the samples" : "another section"));
            }
            else if (section is null || section.Groups["samples"].Success)
            {
                yield return line;
            }
            else
            {
                var isASetting = !section.Groups["copies"].Success;
                reading.Add(line, isASetting ? "a setting" : "a row for another program");
                Settings.AddRange(isASetting && Settings.Count < Limits.ListedWords ? [line] : []);
            }
        }
    }
}
