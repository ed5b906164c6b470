using CatalogKit.Benchmarks.Processes;

namespace CatalogKit.Benchmarks;

/// <summary>The real command on a realistic order, beside a process that only reads and rewrites the file.</summary>
[Config(typeof(ProcessConfig))]
public class OrderFileBenchmarks
{
    private OrderRuns runs = null!;

    [Params(100_000, 1_000_000)]
    public int Lines { get; set; }

    [GlobalSetup]
    public void Write() => runs = OrderRuns.For(typeof(OrderFileBenchmarks), Lines, codes => codes.AsOrdered());

    [Benchmark(Baseline = true)]
    public void CsvLibraryAlone() => runs.Copy();

    [Benchmark]
    public void Validate() => runs.Validate(writesOut: false);

    [Benchmark]
    public void ValidateOut() => runs.Validate(writesOut: true);
}
