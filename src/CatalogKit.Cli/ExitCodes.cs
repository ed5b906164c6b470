namespace CatalogKit.Cli;

internal static class ExitCodes
{
    public const int Done = 0;

    /// <summary>The command ran, and something that it checked is not in order.</summary>
    public const int Problem = 1;

    /// <summary>Wrong usage, or a file that cannot be read or written.</summary>
    public const int Usage = 2;

    public static int Of(DecodeResult result) => result.Status is DecodeStatus.Invalid or DecodeStatus.Unknown ? Problem : Done;
}
