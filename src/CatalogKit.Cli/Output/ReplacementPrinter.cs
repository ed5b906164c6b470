using CatalogKit.Compatibility;
using static CatalogKit.Cli.Output.CompatiblePrinter;

namespace CatalogKit.Cli.Output;

/// <summary>Shows the best replacements side by side with the original and then in words, and the others one a line.</summary>
internal static class ReplacementPrinter
{
    private const int SideBySide = 3;

    /// <summary>A common screw size has some eighty nuts, most of them rework.</summary>
    private const int ListedUnasked = 12;

    private const int EffectsInALine = 3;

    public static void Print(Terminal terminal, List<Replacement> shown, IReadOnlyList<Replacement> all, bool isLimitGiven)
    {
        shown = isLimitGiven ? shown : [.. shown.Take(ListedUnasked)];
        var best = shown.Take(SideBySide).ToList();
        foreach (var reading in best.GroupBy(replacement => replacement.Replaces))
        {
            terminal.Out.WriteLine();
            SideBySideTable.Print(terminal, [.. reading], Indent);
        }

        if (best.Count > 0)
        {
            terminal.Out.WriteLine(Indent + terminal.Paint(SideBySideTable.Key, Tint.Dim));
        }

        var common = best.Count > 1 ? best.Select(replacement => replacement.Notes.AsEnumerable()).Aggregate(Enumerable.Intersect).ToList() : [];
        best.ForEach(replacement => PrintInWords(terminal, replacement, common));
        if (common.Count > 0)
        {
            terminal.Out.WriteLine();
            PrintLines(terminal, Indent, "for each", common);
        }

        if (shown.Count > best.Count)
        {
            terminal.Out.WriteLine();
            TextTable.Print(terminal, [.. shown.Skip(best.Count).Select(Line)], indent: Indent);
        }

        var counts = string.Join(", ", all.CountBy(replacement => replacement.Fit).Select(fit => $"{fit.Value.Text()} {fit.Key.ToText()}"));
        var rest = shown.Count < all.Count ? $" {shown.Count.Text()} shown; --limit {all.Count.Text()} shows all." : "";
        terminal.Out.WriteLine();
        terminal.Out.WriteLine($"{Prose.Count(all.Count, "replacement")}: {counts}.{rest}");
    }

    private static void PrintInWords(Terminal terminal, Replacement replacement, List<string> commonNotes)
    {
        terminal.Out.WriteLine();
        terminal.Out.WriteLine($"{Indent}{terminal.Paint($"{replacement.Maker.ToText()} {replacement.Code}", Tint.Bold)}  {terminal.Paint(Tints.Of(replacement.Fit))}");
        var indent = Indent + Indent;
        PrintLines(terminal, indent, "order", replacement.OrderCode is { } code && code != replacement.Code ? [code] : []);
        PrintLines(terminal, indent, "differs", Joined("; ", replacement.Differences.Select(difference => difference.Effect)));
        PrintLines(terminal, indent, "not known", Joined(", ", replacement.Unknown.Select(InWords)));
        PrintLines(terminal, indent, "assumed", replacement.Assumed);
        PrintLines(terminal, indent, "note", replacement.Notes.Except(commonNotes));
    }

    private static void PrintLines(Terminal terminal, string indent, string label, IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            terminal.Out.WriteLine($"{indent}{terminal.Paint(label + ":", Tint.Dim)} {Terminal.Harmless(line)}");
        }
    }

    private static string[] Joined(string separator, IEnumerable<string> items) => string.Join(separator, items) is { Length: > 0 } line ? [line] : [];

    private static string InWords(string name) => ColumnLabels.LabelOf(name) is var label ? char.ToLowerInvariant(label[0]) + label[1..] : name;

    private static TextCell[] Line(Replacement replacement)
    {
        var effects = replacement.Differences.Where(difference => difference.Fit != Fit.DropIn && !replacement.Unknown.Contains(difference.Name)).Select(difference => difference.Effect).ToList();
        string?[] summary =
        [
            replacement.Unknown.Intersect(Doubts.Variant.Names()).Any() ? $"for {replacement.Replaces}" : null,
            .. effects.Take(EffectsInALine),
            effects.Count > EffectsInALine ? $"{(effects.Count - EffectsInALine).Text()} more" : null,
            replacement.Unknown.Count > 0 ? $"{replacement.Unknown.Count.Text()} not known" : null,
            replacement.Part.Quality == Quality.Doubtful ? "doubtful row" : null,
            replacement.WholeSet == true ? "whole set" : null,
        ];
        return [Tints.Of(replacement.Fit), replacement.Maker.ToText(), replacement.Code, string.Join("; ", summary.OfType<string>())];
    }
}
