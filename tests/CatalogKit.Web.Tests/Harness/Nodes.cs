namespace CatalogKit.Web.Tests.Harness;

internal static class Nodes
{
    public static IEnumerable<JsonNode> Items(this JsonNode? array) => array!.AsArray().Select(item => item!);

    /// <summary>One key of every object in an array, as text.</summary>
    public static string[] Texts(this JsonNode? array, string key) => [.. array.Items().Select(item => item[key]?.ToString() ?? "null")];

    public static JsonNode Named(this JsonNode? array, string name) => array.Items().Single(item => (string?)item["name"] == name);
}
