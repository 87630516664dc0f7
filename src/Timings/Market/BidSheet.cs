using Timings.Collections;
using Timings.Text;

namespace Timings;

/// <summary>One participant's default bids for one direction of a border. They stand until a later sheet replaces them all.</summary>
public sealed record BidSheet
{
    /// <summary>A sheet that stands from the delivery day <paramref name="from"/>. One without bids withdraws the last.</summary>
    public BidSheet(string participant, LocalDate from, IEnumerable<ShadowBid> bids) =>
        (Participant, From, Bids) = (participant, from.WithCalendar(CalendarSystem.Iso), bids.ToValueList());

    /// <summary>Who bids. Letter case makes no difference.</summary>
    public string Participant { get; }

    /// <summary>The first delivery day for which it stands.</summary>
    public LocalDate From { get; }

    /// <summary>The bids.</summary>
    public IReadOnlyList<ShadowBid> Bids { get; }
}
