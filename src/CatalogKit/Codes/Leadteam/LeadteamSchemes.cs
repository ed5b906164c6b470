using CatalogKit.Codes.Syntax;

namespace CatalogKit.Codes.Leadteam;

internal static class LeadteamSchemes
{
    public const string ScrewLegend = "leadteam-screw";

    public static Scheme[] All { get; } =
    [
        new(ScrewLegend, "Leadteam ball screw", Maker.Leadteam, Openings.Screw, () => LeadteamGrammar.Code)
        {
            Signature = [FieldNames.Hand, FieldNames.Circuits],
            Separator = Gap.Times,
        },
    ];
}
