namespace CatalogKit.Codes.Syntax;

/// <summary>Quick tests of how a code starts.</summary>
internal static class Openings
{
    /// <summary>A digit, or a hand and then no word.</summary>
    public static int Screw(ReadOnlySpan<char> text) =>
        text is [>= '0' and <= '9', ..] or ['R' or 'L', < 'A', ..] or ['R', 'L', < 'A', ..] ? 1 : 0;

    /// <summary>A letter from a set, and then no digit.</summary>
    public static Shape Letters(string first) => text => text is [_, >= 'A' or ' ' or '-', ..] && first.Contains(text[0]) ? 1 : 0;
}
