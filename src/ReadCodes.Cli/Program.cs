using System.Text;
using Microsoft.Win32.SafeHandles;
using ReadCodes.Cli;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Console.OutputEncoding = utf8;
var output = new StreamWriter(StandardOutput(), utf8, bufferSize: 1 << 16) { NewLine = "\n" };
return Tool.Run(args, new Terminal(Console.OpenStandardInput(), output, Console.Error));

// The console's own stream hides a closed pipe, so a filter would read its input for ever. A file stream reports it.
static Stream StandardOutput()
{
    if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
    {
        return Console.OpenStandardOutput();
    }

    var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
    var isPipe = !stream.CanSeek;
    return isPipe ? stream : Console.OpenStandardOutput();
}
