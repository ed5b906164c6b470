namespace CatalogKit.Erp.Customers;

/// <summary>What an import did. With any problem it did nothing.</summary>
/// <param name="Added">The numbers that are new.</param>
/// <param name="Unchanged">Those that were known already, with the same code.</param>
/// <param name="Problems">The rows that stopped the import.</param>
/// <param name="Warnings">The rows that were taken, but whose code deserves a look.</param>
internal sealed record ImportReport(int Added, int Unchanged, IReadOnlyList<RowMessage> Problems, IReadOnlyList<RowMessage> Warnings);

/// <summary>Something to say about a row of an imported file.</summary>
/// <param name="Sheet">Null in a text file.</param>
/// <param name="Row">As a spreadsheet numbers it.</param>
/// <param name="Message">What is wrong.</param>
internal sealed record RowMessage(string? Sheet, int Row, string Message);
