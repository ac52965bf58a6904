using System.Text;
using Microsoft.Win32.SafeHandles;
using ReadCodes.Cli;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Console.OutputEncoding = utf8;
return Tool.Run(args, new Terminal(Console.OpenStandardInput(), new StreamWriter(StandardOutput(), utf8, 1 << 16) { NewLine = "\n" }, Console.Error));

// The console's own stream hides a closed pipe, so a filter would read its input for ever. A file stream reports it.
static Stream StandardOutput() =>
    !OperatingSystem.IsWindows() && Console.IsOutputRedirected && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe
        ? pipe
        : Console.OpenStandardOutput();
