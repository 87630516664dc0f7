using BenchmarkDotNet.Attributes;
using Timings.Language;

namespace Timings.Benchmarks;

/// <summary>Text to checked model, warm.</summary>
[MemoryDiagnoser]
public class CheckBenchmarks
{
    private SourceFile source = new("", "");

    [Params("nwe", "mrc", "incidents-10",  "steps-1000", "steps-10000", "steps-100000", "scenarios-100", "scenarios-1000", "resource-1000")]
    public string Spec { get; set; } = "";

    [GlobalSetup]
    public void Load()
    {
        int size = int.TryParse(Spec.Split('-')[^1], out int parsed) ? parsed : 0;
        source = new SourceFile(
            "big.timing",
            Spec.Split('-')[0] switch
            {
                "steps" => Networks.Layers(size),
                "scenarios" => Networks.Scenarios(size, 200),
                "incidents" => Networks.Paths(size),
"resource" => Networks.SharedResource(size),
                _ => ShippedSpecs.All[Spec + ".timing"],
            }
        );
    }

    [Benchmark]
    public int Check() =>
        Compilation.Of(source) is { HasErrors: false, Procedure: { } procedure }
            ? procedure.Scenarios.Count
            : throw new InvalidOperationException($"{Spec} has errors.");
}
