using CatalogKit.Benchmarks.Inputs;

namespace CatalogKit.Benchmarks;

/// <summary>The texts that cost the most, up to the longest that is decoded. Twice the length may take twice the time.</summary>
[Config(typeof(CallConfig))]
public class WorstTextBenchmarks
{
    private Ring<string> texts = null!;

    [ParamsAllValues]
    public WorstText Text { get; set; }

    [Params(250, 500, Catalog.MaxTextLength)]
    public int Length { get; set; }

    [GlobalSetup]
    public void Write() => texts = new(Samples.Of(codes => WorstTexts.Of(Text, Length, codes)).Take(50));

    [Benchmark]
    public IReadOnlyList<DecodeResult> DecodeAll() => Catalog.DecodeAll(texts.Next());
}
