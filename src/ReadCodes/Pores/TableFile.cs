using System.Buffers.Binary;
using System.IO.Compression;

namespace ReadCodes;

/// <summary>The bytes of a table, which may be gzipped.</summary>
internal static class TableFile
{
    /// <summary>The content, unpacked. It stops as soon as that passes the limit.</summary>
    public static MemoryStream Unpacked(Stream stream, string source, int mostBytes)
    {
        var bytes = UpTo(mostBytes, stream, $"{source} is larger than {mostBytes} bytes");
        if (Content(bytes) is not [0x1F, 0x8B, ..])
        {
            return bytes;
        }

        var damaged = new FormatException($"{source} is a gzip file that is damaged or cut off; get it again.");
        try
        {
            using var gzip = new GZipStream(bytes, CompressionMode.Decompress, leaveOpen: true);
            var text = UpTo(mostBytes, gzip, $"{source} unpacks to more than {mostBytes} bytes");

            // .NET ends a cut-off stream quietly. A whole one ends in its size, or in an empty part if it was packed in parts.
            var lastSize = bytes.Length < 4 ? -1 : BinaryPrimitives.ReadInt32LittleEndian(Content(bytes)[^4..]);
            var isInParts = lastSize >= 0 && lastSize < text.Length && Content(text) is [.., (byte)'\n'];
            return lastSize == text.Length || isInParts ? text : throw damaged;
        }
        catch (InvalidDataException)
        {
            throw damaged;
        }
    }

    /// <summary>Whether the start has control codes that no text in UTF-8 or UTF-16 has.</summary>
    public static bool IsBinary(MemoryStream bytes)
    {
        var start = Content(bytes)[..(int)Math.Min(bytes.Length, 4096)].ToArray();
        var controls = start.Count(code => code is (> 0 and < 9) or (> 13 and < 32));
        return 50 * controls > start.Length || start.AsSpan().IndexOf(new byte[3]) >= 0;
    }

    private static ReadOnlySpan<byte> Content(MemoryStream bytes) => bytes.GetBuffer().AsSpan(0, (int)bytes.Length);

    private static MemoryStream UpTo(int mostBytes, Stream stream, string tooLarge)
    {
        var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (var count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            if (bytes.Length + count > mostBytes)
            {
                throw new IOException($"{tooLarge}, the limit here; give a smaller file.");
            }

            bytes.Write(buffer, 0, count);
        }

        bytes.Position = 0;
        return bytes;
    }
}
