// Loads the libraries, which `dotnet build` must have built, and shows their values as the text that they print.
#r "../src/ReadCodes.Cli/bin/Debug/net10.0/ReadCodes.dll"
#r "../src/ReadCodes.Cli/bin/Debug/net10.0/ReadCodes.Claims.dll"
#r "../src/ReadCodes.Cli/bin/Debug/net10.0/ReadCodes.Search.dll"
using Microsoft.DotNet.Interactive.Formatting;
using ReadCodes;
using ReadCodes.Claims;
using ReadCodes.Search;

foreach (var type in new[] { typeof(Word), typeof(ReadVector), typeof(Window), typeof(WordPair), typeof(Clique), typeof(Inversion), typeof(Decoding), typeof(Report) })
{
    Formatter.Register(type, (value, writer) => writer.Write(value.ToString()), "text/plain");
    Formatter.Register(type, (value, writer) => writer.Write($"<pre>{System.Net.WebUtility.HtmlEncode(value.ToString())}</pre>"), "text/html");
}

Formatter.Register<Figure>((figure, writer) => writer.Write(figure.ToSvg()), "image/svg+xml");
Formatter.SetPreferredMimeTypesFor(typeof(Figure), "image/svg+xml");
Formatter.ListExpansionLimit = 100;
