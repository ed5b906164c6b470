namespace CatalogKit.Benchmarks.Inputs;

/// <summary>Hands out inputs in turn. They are shuffled, so that neighbours share no table rows.</summary>
internal sealed class Ring<T>
{
    private readonly T[] items;
    private int next;

    public Ring(IEnumerable<T> inputs)
    {
        items = [.. inputs];
        new Random(Samples.Seed).Shuffle(items);
    }

    public T Next() => items[next = next + 1 == items.Length ? 0 : next + 1];
}
