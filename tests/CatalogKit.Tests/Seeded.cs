using CsCheck;

namespace CatalogKit.Tests;

internal static class Seeded
{
    /// <summary>Checks a property on the same values at every run. CsCheck's own seed fixes only the first value.</summary>
    public static void ForAll<T>(this Gen<T> values, Action<T> check, int count = 500)
    {
        var random = new PCG(stream: 1, seed: 20261220);
        for (var index = 0; index < count; index++)
        {
            check(values.Generate(random, null, out _));
        }
    }
}
