using static System.FormattableString;

namespace Timings.Benchmarks;

/// <summary>Large specs of known shapes, and the same layered networks for TaskJuggler.</summary>
internal static class Networks
{
    private const int Width = 50;
    private const string Header = "procedure Big\nzone UTC\n";

    public static void WriteAll(string folder)
    {
        Directory.CreateDirectory(folder);
        void Write(string name, string text) => File.WriteAllText(Path.Combine(folder, name), text);

        foreach (int steps in new[] { 1_000, 10_000, 100_000 })
        {
            Write(Invariant($"layers-{steps}.timing"), Layers(steps));
            Write(Invariant($"layers-{steps}.tjp"), TaskJuggler(steps));
        }

        Write("scenarios-100.timing", Scenarios(100, 200));
        Write("scenarios-1000.timing", Scenarios(1_000, 200));
        Write("resource-1000.timing", SharedResource(1_000));
        Write(
            "chain-100000.timing",
            $"{Header}resource R\nscenario Only {{\nevent Go at 00:00\n{Lines(100_000, i => $"step S{i} takes 30..60 s uses R")}deadline Last: S99999 by 00:00 D+90\n}}\n"
        );
        Write(
            "diamond-1000.timing",
            $"{Header}scenario L0 {{\n}}\nscenario R0 {{\n}}\n{Lines(499, i => $"scenario L{i + 1} extends L{i}, R{i} {{\nevent A{i} at 12:00\n}}\nscenario R{i + 1} extends R{i}, L{i} {{\nevent B{i} at 12:00\n}}")}"
        );
        Write("paths-1024.timing", Paths(10));
Write("refused-paths.timing", Paths(15));
Write("refused-inherited.timing", Scenarios(4_000, 2_000));
        Write("refused-proof.timing", SharedResource(50_000));
        Write(
            "refused-words.timing",
            $"{Header}scenario Only {{\nevent A at 12:00\n{Lines(3_300, i => $"event E{i} after A{string.Concat(Enumerable.Repeat(",A", 4_900))}")}}}\n"
        );
        Write("refused-flood.timing", Header + Lines(299_000, i => $"stpe S{i} takes five minutes"));
    }

    /// <summary>Layers of 50 steps. Each waits for three of the layer before, and takes a multiple of five minutes.</summary>
    public static string Layers(int steps) =>
        Header
        + "scenario Only {\n"
        + string.Concat(
            Steps(steps)
                .Select(step =>
                    Invariant(
                        $"  step S{step.Index} takes {step.Minutes} min {(step.After.Length == 0 ? "at 00:00" : "after " + string.Join(", ", step.After))}\n"
                    )
                )
        )
        + Invariant($"  deadline Last: S{steps - 1} by 00:00 D+90\n}}\n");

    /// <summary>A day of 40 items, and incidents that all combine. Each adds two steps, so ten give 1,024 paths of 50 items on average.</summary>
    public static string Paths(int incidents) =>
        $"{Header}scenario Normal {{\nevent Go at 06:00\n{Lines(39, i => $"step S{i} takes 1..2 min")}deadline Last: S38 by 20:00\n}}\n"
        + Lines(incidents, i => $"incident I{i} {{\ninsert before S{i} {{\nstep X{i} takes 1..3 min\nstep Y{i} takes 1 min\n}}\n}}")
        + "guarantee Done: S38 by 20:00\n";

    /// <summary>One base, and variations that each insert an uncertain step into it.</summary>
    public static string Scenarios(int scenarios, int steps) =>
        $"{Header}scenario Base {{\nevent Go at 00:00\n{Lines(steps, i => $"step S{i} takes 1 min")}deadline Last: S0 by 00:00 D+2\n}}\n"
        + Lines(scenarios - 1, i => $"scenario V{i} extends Base {{\ninsert before S{i % steps} {{\nstep Delay takes 0..30 min\n}}\n}}");

    /// <summary>Steps on one resource that never overlap only because they share a delay, so that each pair needs the exact test.</summary>
    public static string SharedResource(int steps) =>
        $"{Header}resource R\nscenario Only {{\nstep Delay takes 0..2000 h at 00:00\n{Lines(steps, i => $"step S{i} takes 30..60 s after Delay + {i} min uses R")}}}\n";

    private static string TaskJuggler(int steps) =>
        "project big \"Big\" 2026-01-01 +3m {\n  timezone \"UTC\"\n  timingresolution 5min\n}\n"
        + string.Concat(
            Steps(steps)
                .Select(step =>
                    Invariant(
                        $"task S{step.Index} \"\" {{ duration {step.Minutes}min {(step.After.Length == 0 ? "start 2026-01-01" : "depends " + string.Join(", ", step.After))} }}\n"
                    )
                )
        )
        + Invariant(
            $"taskreport last \"last\" {{ formats csv columns end timeformat \"%Y-%m-%dT%H:%M\" hidetask plan.id != \"S{steps - 1}\" }}\n"
        );

    private static IEnumerable<(int Index, int Minutes, string[] After)> Steps(int count)
    {
        var random = new Random(1);
        return Enumerable
            .Range(0, count)
            .Select(index =>
                (
                    index,
                    5 * random.Next(1, 13),
                    index < Width
                        ? []
                        : Enumerable
                            .Range((index / Width * Width) - Width, Width)
                            .OrderBy(_ => random.Next())
                            .Take(3)
                            .Select(before => Invariant($"S{before}"))
                            .ToArray()
                )
            );
    }

    private static string Lines(int count, Func<int, FormattableString> line) =>
        string.Concat(Enumerable.Range(0, count).Select(i => Invariant(line(i)) + "\n"));
}
