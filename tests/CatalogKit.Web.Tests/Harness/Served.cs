using System.Net.Http.Json;
using System.Text;

namespace CatalogKit.Web.Tests.Harness;

/// <summary>A real server in this process, on a free loopback port, and a client for it.</summary>
public sealed class Served : IAsyncLifetime, IAsyncDisposable
{
    public const string AnyPort = "http://127.0.0.1:0";

    private ServerSettings settings = new();

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public string Url => Server.Urls[0];

    internal CatalogServer Server { get; private set; } = null!;

    internal static async Task<Served> With(ServerSettings settings)
    {
        var served = new Served { settings = settings };
        await served.InitializeAsync();
        return served;
    }

    public static StringContent Json(string json) => new(json, Encoding.UTF8, "application/json");

    public static async Task<JsonNode> JsonOf(HttpResponseMessage response)
    {
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
        return (await response.Content.ReadFromJsonAsync<JsonNode>())!;
    }

    /// <summary>Checks that an answer is problem details with a status, and gives its message.</summary>
    public static async Task<string> ProblemOf(HttpResponseMessage response, HttpStatusCode status = HttpStatusCode.BadRequest)
    {
        Assert.Equal(status, response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        var problem = (await response.Content.ReadFromJsonAsync<JsonNode>())!;
        Assert.Equal((int)status, (int)problem["status"]!);
        return (string)problem["detail"]!;
    }

    public async Task<JsonNode> Get(string path) => await JsonOf(await Client.GetAsync(path));

    public async Task<JsonNode> Post(string path, HttpContent body) => await JsonOf(await Client.PostAsync(path, body));

    public async Task InitializeAsync()
    {
        Server = await CatalogServer.StartAsync(settings with { Urls = AnyPort });
        Client.BaseAddress = new Uri(Url);
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await Server.DisposeAsync();
    }

    async ValueTask IAsyncDisposable.DisposeAsync() => await DisposeAsync();
}
