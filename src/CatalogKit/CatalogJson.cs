using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace CatalogKit;

/// <summary>The JSON of results and rows, the same on the command line, over HTTP and in exports.</summary>
[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, NumberHandling = JsonNumberHandling.Strict)]
[JsonSerializable(typeof(DecodeResult))]
[JsonSerializable(typeof(Part))]
internal sealed partial class CatalogJson : JsonSerializerContext
{
    /// <summary>Keeps other scripts legible, and still escapes control characters and what HTML would act on.</summary>
    public static JavaScriptEncoder Encoder => field ??= JavaScriptEncoder.Create(UnicodeRanges.All);
}
