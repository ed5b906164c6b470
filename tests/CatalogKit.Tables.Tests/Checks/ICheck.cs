namespace CatalogKit.Tables.Tests.Checks;

/// <summary>A row that breaks a check, named by its id or key.</summary>
internal sealed record Violation(string Row, string Message);

/// <summary>A rule that holds between rows. Rules within one row are in data/schema/geometry.csv.</summary>
internal interface ICheck
{
    /// <summary>The name by which an <c>exceptions</c> cell calls the check.</summary>
    string Name { get; }

    /// <summary>Whether a catalogue itself can break the rule, so that a row may be excepted from it.</summary>
    bool AllowsExceptions => true;

    IEnumerable<Violation> Run(Rows rows);
}
