namespace CatalogKit.Web.Tests.Hosting;

public sealed class AccessTests(Served served) : IClassFixture<Served>
{
    private const string Key = "a-key-for-this-test";
    private const string Decode = "/api/v1/decode?text=BK12";

    [Theory]
    [InlineData("localhost:8080", HttpStatusCode.OK)]
    [InlineData("[::1]:8080", HttpStatusCode.OK)]
    [InlineData("desk.example", HttpStatusCode.BadRequest)]
    [InlineData("localhost.example", HttpStatusCode.BadRequest)]
    [InlineData("127.0.0.1.example", HttpStatusCode.BadRequest)]
    public async Task Without_a_key_only_loopback_names_are_answered(string host, HttpStatusCode status)
    {
        Assert.Equal(status, await StatusOf(served, Decode, ("Host", host)));
        Assert.Equal(status, await StatusOf(served, "/", ("Host", host)));
    }

    [Fact]
    public async Task With_a_key_only_the_pages_files_and_the_descriptions_are_open()
    {
        await using var keyed = await Served.With(new() { ApiKey = Key });

        foreach (var path in (string[])["/", "/build", "/js/main.js", "/health", "/openapi/v1.json"])
        {
            Assert.Equal(HttpStatusCode.OK, await StatusOf(keyed, path));
        }

        var routes = (await keyed.Get("/openapi/v1.json"))["paths"]!.AsObject().Select(route => route.Key).Except(["/health"]);
        foreach (var path in routes.Concat(["/API/V1/NUTS", "/page/glossary"]))
        {
            Assert.Contains("X-Api-Key", await Served.ProblemOf(await keyed.Client.GetAsync(path), HttpStatusCode.Unauthorized));
        }
    }

    [Theory]
    [InlineData("X-Api-Key", Key, HttpStatusCode.OK)]
    [InlineData("Authorization", "Bearer " + Key, HttpStatusCode.OK)]
    [InlineData("X-Api-Key", Key + "s", HttpStatusCode.Unauthorized)]
    [InlineData("X-Api-Key", "", HttpStatusCode.Unauthorized)]
    [InlineData("Authorization", Key, HttpStatusCode.Unauthorized)]
    public async Task The_key_opens_the_API_under_any_name(string header, string value, HttpStatusCode status)
    {
        await using var keyed = await Served.With(new() { ApiKey = Key });

        Assert.Equal(status, await StatusOf(keyed, Decode, (header, value), ("Host", "desk.example")));
    }

    [Theory]
    [InlineData("/")]
    [InlineData(Decode)]
    [InlineData("/absent")]
    public async Task Every_answer_has_the_strict_policy(string path)
    {
        var headers = (await served.Client.GetAsync(path)).Headers;

        Assert.StartsWith("default-src 'none';", headers.GetValues("Content-Security-Policy").Single());
        Assert.DoesNotContain("unsafe", headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal(["nosniff"], headers.GetValues("X-Content-Type-Options"));
    }

    private static async Task<HttpStatusCode> StatusOf(Served server, string path, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        return (await server.Client.SendAsync(request)).StatusCode;
    }
}
