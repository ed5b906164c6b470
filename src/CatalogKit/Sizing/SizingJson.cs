using System.Text.Json;
using System.Text.Json.Serialization;

namespace CatalogKit.Sizing;

/// <summary>The JSON of jobs and their results. Apart from <see cref="CatalogJson"/>, so that decoding does not load it.</summary>
[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, NumberHandling = JsonNumberHandling.Strict)]
[JsonSerializable(typeof(ScrewJob))]
[JsonSerializable(typeof(GuideJob))]
[JsonSerializable(typeof(SizingReport<ScrewResult>))]
[JsonSerializable(typeof(SizingReport<GuideResult>))]
internal sealed partial class SizingJson : JsonSerializerContext;
