using System.Xml.Linq;
using Timings.Collections;
using Timings.Reports.Charts;

namespace Timings.Reports.Html;

/// <summary>The regions that a reader can choose, and the attribute that says for which of them a part of the page shows.</summary>
internal sealed class RegionFilter
{
    /// <summary>The page grows with regions times lines.</summary>
    private const int MostPairs = 200_000;

    private readonly Dictionary<IReadOnlyList<Region>, XAttribute> known = [];

    public RegionFilter(Selection selection)
    {
        Region? outer = selection.View.Region;
        Region[] all =
        [
            .. selection
                .View.Procedure.Regions.Where(region => region != outer && outer?.Contains(region) != false)
                .OrderBy(region => region.Members.Count == 0 && region.OwnTitle is null),
        ];
        Regions = [.. all.Take(MostPairs / Math.Max(1, selection.Lines))];
        Notice =
            Regions.Count < all.Length
                ? $"The region filter offers only {Regions.Count} of {Spell.Count(all.Length, "region")}; --region reaches any of them."
                : null;
    }

    /// <summary>Groups and titled regions first. The choices count from 1, since 0 stands for all.</summary>
    public IReadOnlyList<Region> Regions { get; }

    public string? Notice { get; }

    /// <summary>Every choice, with null for all regions.</summary>
    public IEnumerable<(int Index, Region? Region)> Choices => Regions.Prepend(null).Index();

    public static XAttribute ShownFor(IEnumerable<int> choices) => new("data-for", string.Join(' ', choices));

    /// <summary>For a line marked <c>in</c> these regions.</summary>
    public XAttribute? In(IReadOnlyList<Region> regions)
    {
        IReadOnlyList<Region> key = regions.ToValueList();
        if (regions.Count > 0 && !known.ContainsKey(key))
        {
            known[key] = ShownFor(Choices.Where(choice => choice.Region?.IsAmong(regions) != false).Select(choice => choice.Index));
        }

        return regions.Count == 0 ? null : new XAttribute(known[key]);
    }
}
