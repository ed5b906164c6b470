using System.Globalization;

namespace CatalogKit.Tests;

/// <summary>German writes a decimal comma, and Turkish has a dotless i.</summary>
internal static class Cultures
{
    public static readonly string[] Names = ["", "de-DE", "tr-TR"];

    public static T Under<T>(string name, Func<T> work)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(name);
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
