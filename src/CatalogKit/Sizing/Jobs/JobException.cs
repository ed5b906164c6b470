namespace CatalogKit;

/// <summary>A sizing job cannot be read or makes no sense. The message starts with the field, and is fit to show to its author.</summary>
public sealed class JobException : Exception
{
    internal JobException(string? field, string problem)
        : base(field is null ? problem : $"{field}: {problem}") => Field = field;

    /// <summary>The field as JSON names it, such as <c>steps[1].time</c>; null if the text as a whole is at fault.</summary>
    public string? Field { get; }
}
