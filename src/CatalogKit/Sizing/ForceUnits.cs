namespace CatalogKit.Sizing;

internal static class ForceUnits
{
    public static string Symbol(this ForceUnit unit) => unit == ForceUnit.Newton ? "N" : "kgf";

    public static double? From(this ForceUnit unit, double? kgf) => unit == ForceUnit.Newton ? kgf * Force.NewtonsPerKgf : kgf;

    public static string? Text(this ForceUnit unit, double? kgf) => unit.From(kgf)?.Brief(unit.Symbol());

    public static double? InNewtons(this double? kgf) => ForceUnit.Newton.From(kgf).Tidy();

    public static double InNewtons(this double kgf) => (kgf * Force.NewtonsPerKgf).Tidy();
}
