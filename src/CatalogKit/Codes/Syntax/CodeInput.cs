using Pidgin;
using Pidgin.Configuration;

namespace CatalogKit.Codes.Syntax;

/// <summary>Where a field stands in the folded text.</summary>
internal readonly record struct Mark(string Field, int Start, int Length)
{
    public int End => Start + Length;
}

/// <summary>
/// One run of a grammar. It travels as Pidgin's configuration and collects what a parse result does not hold:
/// the place of each field, and the furthest point at which a field was expected, even an optional one.
/// </summary>
internal sealed class CodeInput(string text, int start, int limit) : IConfiguration<char>
{
    private List<string>? expected;

    public List<Mark> Marks { get; } = new(10);

    public int FailurePosition { get; private set; } = start;

    public IReadOnlyList<string> Expected => expected ?? [];

    public int Start { get; } = start;

    /// <summary>Where the grammar stopped.</summary>
    public int End { get; set; }

    public Func<char, SourcePosDelta> SourcePosCalculator => static _ => SourcePosDelta.OneCol;

    public IArrayPoolProvider ArrayPoolProvider => DefaultArrayPoolProvider.Instance;

    public ReadOnlySpan<char> From(int position) => text.AsSpan(position, limit - position);

    public void Record(int positionBeforeGap, Mark mark)
    {
        ForgetFrom(positionBeforeGap);
        Marks.Add(mark);
    }

    /// <summary>Drops the fields of an alternative that was given up.</summary>
    public void ForgetFrom(int position)
    {
        while (Marks.Count > 0 && Marks[^1].Start >= position)
        {
            Marks.RemoveAt(Marks.Count - 1);
        }
    }

    public void Miss(int position, string label)
    {
        if (position > FailurePosition)
        {
            FailurePosition = position;
            expected?.Clear();
        }

        if (position == FailurePosition)
        {
            (expected ??= []).Add(label);
        }
    }
}
