using System.Text;

namespace CatalogKit.Sizing;

/// <summary>Turns the bytes of a job file into text, however an editor saved it.</summary>
internal static class JobText
{
    public const int MaxLength = 1_000_000;

    public static string Read(Stream stream)
    {
        var bytes = new byte[MaxLength + 1];
        var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (length > MaxLength)
        {
            throw TooLong();
        }

        // A job opens with an ASCII character, so UTF-16 shows by its zero byte even without a byte-order mark.
        var unmarked = bytes.AsSpan(0, length) switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        using var reader = new StreamReader(new MemoryStream(bytes, 0, length), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    public static JobException TooLong() => new(null, "The job is larger than 1 MB.");
}
