namespace CatalogKit.Erp;

internal static class Results
{
    /// <summary>The result with one more finding, first among those of its severity.</summary>
    public static DecodeResult With(this DecodeResult result, Finding finding) =>
        result with { Findings = [.. result.Findings.Prepend(finding).OrderBy(other => other.Severity)] };

    public static string Word(this DecodeStatus status) => status switch
    {
        DecodeStatus.Valid => "valid",
        DecodeStatus.Special => "special",
        DecodeStatus.Invalid => "invalid",
        DecodeStatus.Foreign => "foreign",
        _ => "unknown",
    };
}
