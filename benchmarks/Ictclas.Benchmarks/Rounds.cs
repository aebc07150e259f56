using System.Collections.Immutable;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Order;
using BenchmarkDotNet.Running;

namespace Ictclas.Benchmarks;

/// <summary>
/// Runs every benchmark once, and then all again, so that a slow minute of the machine does not fall on one alone.
/// </summary>
internal sealed class Rounds : DefaultOrderer
{
    public const int Count = 3;

    public static IConfig Config =>
        Enumerable
            .Range(1, Count)
            .Select(round =>
                Job.Default.WithWarmupCount(20)
                    .WithIterationCount(10)
                    .WithInvocationCount(1)
                    .WithUnrollFactor(1)
                    .WithId($"Round {round}"))
            .Aggregate(ManualConfig.Create(DefaultConfig.Instance), (config, job) => config.AddJob(job))
            .WithOrderer(new Rounds())
            .WithArtifactsPath(Scratch.PathOf("reports"))
            .WithBuildTimeout(TimeSpan.FromMinutes(10));

    public override IEnumerable<BenchmarkCase> GetExecutionOrder(
        ImmutableArray<BenchmarkCase> benchmarkCases,
        IEnumerable<BenchmarkLogicalGroupRule>? order = null
    ) => benchmarkCases.OrderBy(benchmark => benchmark.Job.Id, StringComparer.Ordinal);
}
