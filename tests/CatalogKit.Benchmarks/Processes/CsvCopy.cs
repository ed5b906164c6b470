using Sylvan.Data.Csv;

namespace CatalogKit.Benchmarks.Processes;

/// <summary>The baseline for order files: the CSV library reads every cell and writes it again.</summary>
internal static class CsvCopy
{
    public const string Command = "copy-csv";

    public static void Run(string source, string target)
    {
        using var reader = CsvDataReader.Create(source);
        using var writer = CsvDataWriter.Create(target);
        writer.Write(reader);
    }
}
