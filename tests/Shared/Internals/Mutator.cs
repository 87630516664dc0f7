using System.Text;
using System.Text.RegularExpressions;

namespace Timings.Testing;

/// <summary>Damages specs in seeded ways: by line, by word and by byte. They have few paths, since each is checked many times.</summary>
internal static class Mutator
{
    private static readonly string[][] Originals =
    [
        .. new[] { "bsp", "intraday", "italian-borders", "mrc", "nwe", "sdac" }.Select(name =>
            File.ReadAllLines(Repository.PathOf($"tests/Released/0.2.0/specs/{name}.timing"))
        ),
        .. new[] { Repository.Spec("four-markets"), Repository.Coupling, Repository.Core }.Select(File.ReadAllLines),
    ];

    private static readonly string[] Oddities =
    [
        "0",
        "24:00",
        "00:00 D-366",
        "23:59:59 D+366",
        "02:30",
        "02:30 D",
        "8784 h",
        "0 s",
        "0..8784 h",
        "- 8784 h",
        "+ 8784 h",
        "999999999999",
        "-1",
        "1,5",
        "1.500",
        "1h30",
        "{",
        "}",
        "{{",
        "{a: time}",
        "|",
        "\"",
        "\\",
        "#",
        ",",
        ".",
        "..",
        ":",
        "=",
        "-",
        "%",
        ".start",
        "\u201C",
        "\u00A0",
        "\u0301",
        "\uD800",
        "\U0001F600",
        "\u2028",
        "\t",
        "class",
        "Items",
        "_",
        "4M",
        "get_Title",
        "29 Feb",
        "1900-01-01",
        "2999-12-31",
        "Pacific/Apia",
        "Africa/Casablanca",
        "Etc/GMT+12",
        "Antarctica/Troll",
    ];

    /// <summary>The seeds of a quick run, or with TIMINGS_FUZZ_MINUTES set, fresh ones for that long.</summary>
    public static IEnumerable<int> Seeds(int quick)
    {
        if (!int.TryParse(Environment.GetEnvironmentVariable("TIMINGS_FUZZ_MINUTES"), out int minutes))
        {
            return Enumerable.Range(0, quick);
        }

        DateTime end = DateTime.UtcNow.AddMinutes(minutes);
        return Enumerable.Range(Random.Shared.Next(1_000_000_000), 1_000_000_000).TakeWhile(_ => DateTime.UtcNow < end);
    }

    public static byte[] Bytes(int seed)
    {
        var random = new Random(seed);
        List<string> lines = [.. seed % 4 == 0 ? new RandomSpec(seed).Text.Split('\n') : Pick(random, Originals)];
        for (int edits = random.Next(1, 1 << random.Next(1, 5)); edits > 0 && lines.Count > 1; edits--)
        {
            Edit(lines, random);
        }

        byte[] bytes = Encoding.UTF8.GetBytes(string.Join(Pick(random, ["\n", "\n", "\r\n", "\r"]), lines));
        if (random.Next(10) == 0 && bytes.Length > 0)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return random.Next(20) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
    }

    private static void Edit(List<string> lines, Random random)
    {
        int at = random.Next(lines.Count);
        string line = lines[at],
            other = Pick(random, lines);
        string Swap(string pattern, Func<string> replacement) =>
            Regex.Matches(line, pattern) is { Count: > 0 } found && Pick(random, found) is var old
                ? line[..old.Index] + replacement() + line[(old.Index + old.Length)..]
                : line;
        string Like(string pattern) =>
            Regex.Matches(string.Join("\n", lines.Skip(Math.Max(0, at - 40)).Take(80)), pattern) is { Count: > 0 } found
                ? Pick(random, found).Value
                : "X";

        const string Name = @"\b[A-Z]\w*",
            Time = @"\d\d:\d\d",
            Number = @"\d+";
        switch (random.Next(12))
        {
            case 0:
                lines.RemoveAt(at);
                break;
            case 1:
                lines.Insert(at, random.Next(2) == 0 ? other : Pick(random, Pick(random, Originals)));
                break;
            case 2:
                lines.Insert(
                    at,
                    Pick(
                        random,
                        [
                            $"remove step {Like(Name)}",
                            $"cancel {Like(Name)}",
                            $"change {Like(Name)} after {Like(Name)}",
                            $"step {Like(Name)} takes 0..9 min",
                            $"insert before {Like(Name)} {{\nevent {Like(Name)}\n}}",
                        ]
                    )
                );
                break;
            case 3:
                (string from, string to) = (Like(Name), random.Next(2) == 0 ? Like(Name) : Pick(random, Oddities));
                Enumerable.Range(0, lines.Count).ToList().ForEach(i => lines[i] = Regex.Replace(lines[i], $@"\b{from}\b", _ => to));
                break;
            case var kind:
                lines[at] = kind switch
                {
                    4 => line[..random.Next(line.Length + 1)],
                    5 => line.Insert(random.Next(line.Length + 1), Pick(random, Oddities)),
                    6 => Swap(@"\S+", () => Pick(random, Oddities)),
                    7 => Swap(@"\S+", () => Like(@"\S+")),
                    8 => Swap(Time, () => random.Next(2) == 0 ? Like(Time) : Pick(random, Oddities[1..6])),
                    9 => Swap(Number, () => $"{random.Next(100)}{(random.Next(3) == 0 ? $"..{random.Next(100, 900)}" : "")}"),
                    _ => Swap(Name, () => Like(Name)),
                };
                break;
        }
    }

    private static T Pick<T>(Random random, IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
