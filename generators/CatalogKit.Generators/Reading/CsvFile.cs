using System.Text;

namespace CatalogKit.Generators.Reading;

/// <summary>A cell and its place in the file; line and column count from 0.</summary>
internal readonly record struct Cell(string Text, int Offset, int Line, int Column)
{
    public static Cell FileStart { get; } = new("", 0, 0, 0);
}

/// <summary>A data row whose cells are found by column name.</summary>
internal sealed class CsvRow(IReadOnlyDictionary<string, int> columns, IReadOnlyList<Cell> cells)
{
    /// <summary>The named cell; for a column that the file leaves out, an empty cell at the start of the row.</summary>
    public Cell this[string column] => columns.TryGetValue(column, out var index) ? cells[index] : cells[0] with { Text = "" };
}

internal sealed record CsvContent(IReadOnlyList<Cell> Header, IReadOnlyList<CsvRow> Rows);

/// <summary>
/// A CSV file with one record a line. It is read here because errors need each cell's column,
/// and because a generator cannot bring libraries along.
/// </summary>
internal sealed record CsvFile(string Path, string Text)
{
    public string Name => System.IO.Path.GetFileNameWithoutExtension(Slashed);

    public string Folder => System.IO.Path.GetFileName(System.IO.Path.GetDirectoryName(Slashed)) ?? "";

    private string Slashed => Path.Replace('\\', '/');

    public CsvContent Read(List<Problem> problems)
    {
        List<Cell>? header = null;
        var columns = new Dictionary<string, int>();
        var rows = new List<CsvRow>();
        var offset = 0;
        var lineNumber = 0;
        foreach (var line in Text.Split('\n'))
        {
            var cells = string.IsNullOrWhiteSpace(line) ? null : ReadLine(line.TrimEnd('\r'), offset, lineNumber, problems);
            offset += line.Length + 1;
            lineNumber++;
            if (cells is null)
            {
                continue;
            }

            if (header is null)
            {
                header = cells;
                IndexColumns(header, columns, problems);
            }
            else if (cells.Count != header.Count)
            {
                problems.Add(new(Problem.BadCsv, Path, cells[0], $"The row has {cells.Count} cells, but the header has {header.Count}"));
            }
            else
            {
                rows.Add(new CsvRow(columns, cells));
            }
        }

        return new CsvContent(header ?? [], rows);
    }

    private void IndexColumns(List<Cell> header, Dictionary<string, int> columns, List<Problem> problems)
    {
        for (var index = 0; index < header.Count; index++)
        {
            if (columns.ContainsKey(header[index].Text))
            {
                problems.Add(new(Problem.BadCsv, Path, header[index], $"The header has the column '{header[index].Text}' twice"));
            }

            columns[header[index].Text] = index;
        }
    }

    private List<Cell>? ReadLine(string line, int offset, int lineNumber, List<Problem> problems)
    {
        var cells = new List<Cell>();
        var text = new StringBuilder();
        var start = 0;
        var quoted = false;
        for (var index = 0; index <= line.Length; index++)
        {
            if (index == line.Length || (line[index] == ',' && !quoted))
            {
                cells.Add(new Cell(text.ToString().Trim(), offset + start, lineNumber, start));
                text.Clear();
                start = index + 1;
            }
            else if (line[index] != '"' || (!quoted && index > start))
            {
                text.Append(line[index] == '\t' ? ' ' : line[index]);
            }
            else if (quoted && index + 1 < line.Length && line[index + 1] == '"')
            {
                text.Append(line[index++]);
            }
            else
            {
                quoted = !quoted;
            }
        }

        if (quoted)
        {
            problems.Add(new(Problem.BadCsv, Path, cells[cells.Count - 1], "The quote is not closed on this line"));
            return null;
        }

        return cells;
    }
}
