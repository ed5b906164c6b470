namespace CatalogKit;

/// <summary>The catalogues rate in kilograms-force; many users think in newtons.</summary>
internal static class Force
{
    public const double NewtonsPerKgf = 9.80665;
}
