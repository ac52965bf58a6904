using System.Text;
using Xunit.Abstractions;
using Xunit.Sdk;

[assembly: TestFramework("ReadCodes.Properties.ShowingNotices", "ReadCodes.Properties")]

namespace ReadCodes.Properties;

/// <summary>
/// xunit, with standard error passed on at once. <c>dotnet test</c> would hold it back until the run ends, and so would never show
/// the notice about a law that hangs.
/// </summary>
public sealed class ShowingNotices : XunitTestFramework
{
    public ShowingNotices(IMessageSink sink) : base(sink) => Console.SetError(new LinesTo(sink));

    private sealed class LinesTo(IMessageSink sink) : TextWriter
    {
        private readonly StringBuilder line = new();

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value)
        {
            if (value != '\n')
            {
                line.Append(value);
                return;
            }

            sink.OnMessage(new DiagnosticMessage(line.ToString().TrimEnd()));
            line.Clear();
        }
    }
}
