using CatalogKit.Codes.Abba;
using CatalogKit.Codes.Foreign;
using CatalogKit.Codes.Leadteam;
using CatalogKit.Codes.Pmi;

namespace CatalogKit.Codes;

internal static class Schemes
{
    /// <summary>
    /// Every scheme. Of readings that are otherwise equal the earlier wins, so HIWIN stands before Leadteam:
    /// no figures are better than the wrong maker's.
    /// </summary>
    public static Scheme[] All { get; } = [.. PmiSchemes.All, .. AbbaSchemes.All, .. ForeignSchemes.All, .. LeadteamSchemes.All];

    /// <summary>Those of the makers whose catalogues are included; only they give valid codes.</summary>
    public static Scheme[] Catalogued => field ??= [.. All.Except(ForeignSchemes.All)];
}
