using System.Globalization;
using System.Text.RegularExpressions;

namespace CatalogKit.Generators.Reading;

/// <summary>Reads the files of data/schema.</summary>
internal sealed class SchemaReader
{
    private const string OwnColumnsMark = "*";

    private readonly IReadOnlyList<CsvFile> files;
    private readonly List<Problem> problems = [];
    private readonly List<EnumSchema> enums;

    private SchemaReader(IReadOnlyList<CsvFile> files)
    {
        this.files = files;
        enums = [.. RowsOf("enums").GroupBy(row => row["enum"].Text).Select(ReadEnum)];
    }

    public static Schema Read(IReadOnlyList<CsvFile> files)
    {
        var reader = new SchemaReader(files);
        var geometry = reader.RowsOf("geometry").ToLookup(row => row["table"].Text);
        var tables = reader.RowsOf("tables").Select(row => reader.ReadTable(row, geometry[row["table"].Text])).ToEquatable();
        var bases = tables
            .Where(table => table.BaseRecord is not null)
            .GroupBy(table => table.BaseRecord!)
            .Select(derived => new BaseSchema(
                derived.Key,
                derived.First().Columns.Where(column => column.Place != 0).ToEquatable(),
                derived.Select(table => table.Record).ToEquatable()));
        return new Schema(tables, bases.ToEquatable(), reader.enums.ToEquatable(), reader.problems.Distinct().ToEquatable());
    }

    private static EnumSchema ReadEnum(IGrouping<string, CsvRow> rows) => new(
        rows.Key,
        rows.FirstOrDefault(row => row["value"].Text.Length == 0)?["description"].Text ?? "",
        rows.Where(row => row["value"].Text.Length > 0)
            .Select(row => new EnumMember(row["value"].Text, row["member"].Text, row["description"].Text))
            .ToEquatable());

    private IReadOnlyList<CsvRow> RowsOf(string name) => files.FirstOrDefault(file => file.Name == name)?.Read(problems).Rows ?? [];

    private void Report(string file, Cell at, string message) =>
        problems.Add(new Problem(Problem.BadSchema, files.First(candidate => candidate.Name == file).Path, at, message));

    private TableSchema ReadTable(CsvRow row, IEnumerable<CsvRow> geometry)
    {
        var baseName = row["base"].Text;
        var own = ReadColumns(row["table"], inherited: false);
        var inherited = baseName.Length == 0 ? [] : ReadColumns(row["base"], inherited: true);
        var columns = inherited.Concat(own).OrderBy(column => column.Place).ToEquatable();
        foreach (var repeated in columns.GroupBy(column => column.Name).Where(group => group.Count() > 1))
        {
            Report("tables", row["table"], $"The table has the column '{repeated.Key}' twice");
        }

        var key = row["key"].Text.Split(' ').ToEquatable();
        if (!key.All(name => columns.Any(column => column.Name == name)))
        {
            Report("tables", row["key"], $"The key '{row["key"].Text}' must name columns of the table");
        }

        return new TableSchema(
            row["table"].Text,
            row["record"].Text,
            row["collection"].Text,
            row["visibility"].Text == "public",
            baseName.Length == 0 ? null : char.ToUpperInvariant(baseName[0]) + baseName.Substring(1),
            row["description"].Text,
            key,
            columns,
            geometry.Select(rule => ReadRule(rule["rule"], columns)).OfType<GeometryRule>().ToEquatable());
    }

    private List<ColumnSchema> ReadColumns(Cell file, bool inherited)
    {
        var rows = RowsOf(file.Text);
        if (rows.Count == 0)
        {
            Report("tables", file, $"The schema folder has no columns in {file.Text}.csv");
        }

        var columns = new List<ColumnSchema>();
        var place = inherited ? -1 : 0;
        foreach (var row in rows)
        {
            var name = row["column"].Text;
            var typeName = row["type"].Text;
            var closedSet = enums.Find(candidate => candidate.Name == typeName);
            var type = ColumnType.Enum;
            if (inherited && name == OwnColumnsMark)
            {
                place = 1;
            }
            else if (!Regex.IsMatch(name, "^[a-z][A-Za-z0-9]*$"))
            {
                Report(file.Text, row["column"], $"'{name}' is no column name: write it in camelCase, with its unit");
            }
            else if (closedSet is null && (!Enum.TryParse(typeName, ignoreCase: true, out type) || type == ColumnType.Enum))
            {
                Report(file.Text, row["type"], $"'{typeName}' is no type: use text, int, decimal, bool, flag or a name from enums.csv");
            }
            else
            {
                columns.Add(new ColumnSchema(name, type, closedSet, row["required"].Text == "yes", row["description"].Text, place));
            }
        }

        return columns;
    }

    private GeometryRule? ReadRule(Cell cell, IReadOnlyList<ColumnSchema> columns)
    {
        const string Sum = @"(?:\d+ \* )?\w+(?: \+ (?:\d+ \* )?\w+)*";
        var match = Regex.Match(cell.Text, $"^({Sum}) (<=|<|=) ({Sum})$");
        var rule = match.Success
            ? new GeometryRule(cell.Text, ReadSum(match.Groups[1].Value), match.Groups[2].Value, ReadSum(match.Groups[3].Value))
            : null;
        if (rule is not null && rule.Left.Concat(rule.Right).All(term => columns.Any(column => column.Name == term.Column && column.Type == ColumnType.Decimal)))
        {
            return rule;
        }

        Report("geometry", cell, $"'{cell.Text}' must compare two sums of the table's decimal columns with <, <= or =");
        return null;
    }

    private static EquatableArray<Term> ReadSum(string sum) => sum
        .Split('+')
        .Select(term => term.Split('*'))
        .Select(factors => new Term(factors.Length == 2 ? int.Parse(factors[0], CultureInfo.InvariantCulture) : 1, factors[factors.Length - 1].Trim()))
        .ToEquatable();
}
