namespace CatalogKit.Tables.Tests.Checks;

/// <summary>How far two printings of one rating may differ.</summary>
internal static class Rounding
{
    /// <summary>ABBA prints ratings to the kgf. PMI and Leadteam round to 5 or 10, up in one table and down in the next.</summary>
    public static decimal StepKgf(Maker? maker) => maker == Maker.Abba ? 1 : 10;

    /// <summary>An empty cell contradicts nothing.</summary>
    public static bool Agree(decimal? one, decimal? other, Maker? maker) =>
        one is null || other is null || Math.Abs(one.Value - other.Value) <= StepKgf(maker);
}
