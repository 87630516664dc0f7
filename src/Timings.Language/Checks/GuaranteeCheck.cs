using Timings.Language.Diagnostics;
using Timings.Paths;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>TIM111: an area has none of a guarantee's items, or has them too late.</summary>
internal static class GuaranteeCheck
{
    private const int MostAreasNamed = 8;

    public static IEnumerable<Fault> Run(Proof proof, IReadOnlyList<Guarantee> guarantees)
    {
        foreach (Guarantee guarantee in guarantees)
        {
            proof.SpendSteps((guarantee.Items.Count * proof.Model.Items.Count) + (10L * guarantee.Areas.Count));
            long limit = proof.Day.Resolve(guarantee.Limit);
            Delivery[] broken =
            [
                .. Delivery.Of(guarantee, proof.Schedule, guarantee.Areas, limit).Where(delivery => delivery.Time > limit),
            ];
            if (Array.FindAll(broken, delivery => delivery.Item is null) is { Length: > 0 } missing)
            {
                yield return Fault(guarantee, Origin.None, 0, () => ExplainMissing(proof, guarantee, missing));
            }

            if (
                broken.Where(delivery => delivery.Item is not null).OrderByDescending(delivery => delivery.Time).FirstOrDefault() is
                { } worst
            )
            {
                Delivery[] alike = Array.FindAll(broken, delivery => delivery.Item == worst.Item);
                yield return Fault(guarantee, null, worst.Time - limit, () => ExplainLate(proof, guarantee, alike, limit));
            }
        }
    }

    private static Fault Fault(Guarantee guarantee, Origin? other, long size, Func<Diagnostic> explain) =>
        new(Codes.GuaranteeBroken, guarantee.Origin, other, size, explain) { Limit = $"guarantee {guarantee}" };

    private static Diagnostic ExplainMissing(Proof proof, Guarantee guarantee, Delivery[] missing)
    {
        string who = missing[0].Area is null ? "the day has" : $"{Areas(missing)} {(missing.Length == 1 ? "has" : "have")}";
        return new Diagnostic(Codes.GuaranteeBroken, guarantee.Origin.Span, $"{who} no {Spell.List(guarantee.Items, "or")}")
        {
            Path = PathOf(proof),
            Label = $"guarantee {guarantee} fails, since the item is missing",
            Notes = Caution(missing),
            Help = "add one of these items to the incident that takes the usual one away, or limit the guarantee with 'in'",
        };
    }

    private static Diagnostic ExplainLate(Proof proof, Guarantee guarantee, Delivery[] late, long limit)
    {
        (Item item, long time) = (late[0].Item!, late[0].Time);
        string where = late[0].Area is null ? "" : $" in {Areas(late)}";
        var diagnostic = new Diagnostic(
            Codes.GuaranteeBroken,
            guarantee.Origin.Span,
            $"{item} can be {Spell.Duration(time - limit)} late{where}"
        )
        {
            Path = PathOf(proof),
            Label = $"as late as {proof.Day.Spell(time)}; guarantee {guarantee} promises {proof.Day.Spell(limit)}",
        };
        if (!proof.Model.Items.Contains(item))
        {
            return diagnostic;
        }

        // Where the area has several of the items, the day must make all of them late.
        Point end = proof.Schedule.Locate(item.End);
        bool isAlone = proof.Model.Items.Count(other => Delivery.IsNamed(guarantee, other) && other.SharesAreaWith(item)) == 1;
        Witness witness = isAlone ? Witness.Worst(proof, end, default) : new Witness(proof, proof.Graph.Within(proof.Graph.Hi));
        diagnostic = witness.Explain(diagnostic, end);
        return diagnostic with
        {
            Notes = [.. diagnostic.Notes, .. Caution(late)],
            Untried = new Untried(size =>
                Shortening.Of(witness, end, size, schedule => end.In(schedule.Latest) <= limit, "the guarantee holds")
            ),
        };
    }

    private static string? PathOf(Proof proof) => proof.Model.OwnIncident is null ? null : proof.Model.PathName;

    private static string[] Caution(Delivery[] broken) =>
        broken.Select(delivery => delivery.Uncounted).FirstOrDefault(item => item is not null) is { } item
            ? [$"this check is cautious: it does not count {item}, which an 'unless' can leave out"]
            : [];

    private static string Areas(Delivery[] deliveries) =>
        Spell.List(
            deliveries.Length <= MostAreasNamed + 1
                ? deliveries.Select(delivery => delivery.Area!.Name)
                : deliveries
                    .Take(MostAreasNamed)
                    .Select(delivery => delivery.Area!.Name)
                    .Append(Spell.Count(deliveries.Length - MostAreasNamed, "other area"))
        );
}
