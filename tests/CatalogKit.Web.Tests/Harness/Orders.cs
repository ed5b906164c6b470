using System.IO.Compression;
using System.Text;

namespace CatalogKit.Web.Tests.Harness;

internal static class Orders
{
    /// <summary>A valid line, one that breaks a rule, and one without a code.</summary>
    public static byte[] Mixed => Encoding.UTF8.GetBytes("Pos;Article;Qty\n1;BK12;2\n2;R25-20A1-FSWE-2000-2160-C0;1\n3;<b>gloves</b>;10\n");

    /// <summary>All the XML in a workbook.</summary>
    public static string TextOf(Stream workbook)
    {
        using var archive = new ZipArchive(workbook);
        return string.Concat(archive.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }
}
