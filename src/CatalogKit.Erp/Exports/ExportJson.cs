using System.Text.Json;
using System.Text.Json.Serialization;

namespace CatalogKit.Erp.Exports;

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, NumberHandling = JsonNumberHandling.Strict)]
[JsonSerializable(typeof(ReplacementLink))]
[JsonSerializable(typeof(MateLink))]
[JsonSerializable(typeof(ExportSummary))]
[JsonSerializable(typeof(decimal))]
internal sealed partial class ExportJson : JsonSerializerContext;
