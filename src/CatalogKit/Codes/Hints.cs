namespace CatalogKit.Codes;

/// <summary>What the words around a code say about it.</summary>
internal sealed record Hints
{
    public static Hints None { get; } = new();

    public Maker? Maker { get; init; }

    public Hand? Hand { get; init; }

    public string? Grade { get; init; }

    public decimal? ThreadLengthMm { get; init; }

    /// <summary>Lengths that may be the part's overall length; one is usable, several are not.</summary>
    public IReadOnlyList<decimal> LengthsMm { get; init; } = [];

    /// <summary>Whether the words call the length "overall".</summary>
    public bool SaysOverall { get; init; }

    public string? Variant { get; init; }

    public int? Quantity { get; init; }

    public decimal? LengthMm => LengthsMm is [var only] ? only : null;
}
