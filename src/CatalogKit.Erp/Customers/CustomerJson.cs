using System.Text.Json;
using System.Text.Json.Serialization;

namespace CatalogKit.Erp.Customers;

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, NumberHandling = JsonNumberHandling.Strict)]
[JsonSerializable(typeof(CustomerNumber))]
[JsonSerializable(typeof(ImportReport))]
internal sealed partial class CustomerJson : JsonSerializerContext;
