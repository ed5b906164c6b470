using CatalogKit.Erp.Reading;

namespace CatalogKit.Erp.Orders;

/// <summary>The columns that are added to an order.</summary>
internal static class Answers
{
    private const string Between = " | ";

    /// <summary>The status comes before these.</summary>
    private static readonly (string Title, double Width, Func<DecodeResult, string?> Of)[] Columns =
    [
        ("canonical code", 34, result => result.Canonical),
        ("maker", 11, result => result.Maker?.ToText()),
        ("description", 50, result => result.Description),
        ("findings", 70, FindingsOf),
        ("suggestion", 34, result => result.Suggestions is [var first, ..] ? first : null),
        ("best replacement", 34, ReplacementOf),
    ];

    public static IEnumerable<double> Widths => Columns.Select(column => column.Width).Prepend(10);

    /// <summary>A title that the user's header has already is numbered, for programs that read columns by name.</summary>
    public static string[] Titles(SheetRow? header)
    {
        var taken = (header?.Cells ?? []).Select(Headers.KeyOf).ToHashSet();
        return [.. Columns.Select(column => column.Title).Prepend("status").Select(title =>
            Enumerable.Range(1, int.MaxValue).Select(copy => copy == 1 ? title : $"{title} ({copy.Text()})").First(name => !taken.Contains(Headers.KeyOf(name))))];
    }

    /// <summary>The cells after the status. Several codes in a row share each cell, in their order.</summary>
    public static string?[] Of(DecodeResult[] results)
    {
        var cells = new string?[Columns.Length];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = results.Length == 1 ? Columns[column].Of(results[0]) : Joined(results.Select(Columns[column].Of).ToList());
        }

        return cells;
    }

    private static string? Joined(List<string?> parts)
    {
        var text = parts.TrueForAll(part => part is null) ? null : string.Join(Between, parts.Select(part => part ?? "none"));
        return text?.Length > Limits.CellCharacters ? text[..(Limits.CellCharacters - 3)] + "..." : text;
    }

    private static string? FindingsOf(DecodeResult result) => result.Findings.Count == 0 ? null : string.Join(' ', result.Findings.Select(finding => finding.Severity switch
    {
        Severity.Error => "Error: " + finding.Message,
        Severity.Warning => "Warning: " + finding.Message,
        _ => finding.Message,
    }));

    private static string? ReplacementOf(DecodeResult result) =>
        Catalog.BestReplacement(result) is { } best ? $"{best.Maker.ToText()} {best.Code} ({best.Fit.ToText()})" : null;
}
