using static Timings.Generator.Emitting.BuilderCall;
using static Timings.Generator.Emitting.CSharp;

namespace Timings.Generator.Emitting;

/// <summary>The builder calls that open an earlier revision, and give what differs from the latest outside its scenarios.</summary>
internal static class EditionDefinition
{
    public static IEnumerable<string> Of(Procedure latest, int revisions)
    {
        Procedure edition = latest.Editions[revisions];
        yield return To("Edition", Literal(revisions)).End();
        foreach (string statement in edition.Thresholds.Select(Threshold).Except(latest.Thresholds.Select(Threshold)))
        {
            yield return statement;
        }

        static string Revised(Guarantee guarantee) => Guarantee(guarantee).Any("Assumed", guarantee.Assumed).End();
        foreach (
            string statement in edition
                .Guarantees.Where(guarantee => latest.Guarantees.Contains(guarantee))
                .Select(Revised)
                .Except(latest.Guarantees.Select(Revised))
        )
        {
            yield return statement;
        }

        foreach (string statement in edition.Messages.Select(Message).Except(latest.Messages.Select(Message)))
        {
            yield return statement;
        }
    }

    public static BuilderCall Guarantee(Guarantee guarantee) =>
        To("Guarantee", [Literal(guarantee.Name), BuilderCall.Of(guarantee.Limit), .. guarantee.Items.Select(item => Literal(item))]);

    private static string Threshold(Threshold threshold) =>
        To(
                "RevisedThreshold",
                Literal(threshold.Name),
                Flag("isHigh", threshold.IsHigh),
                Literal(threshold.Amount),
                Literal(threshold.Currency)
            )
            .Any("In", threshold.Regions)
            .Any("Assumed", threshold.Assumed)
            .End();

    private static string Message(Message message) =>
        To("RevisedMessage", Literal(message.Name)).Any("Code", message.OwnCode).Any("Assumed", message.Assumed).End();
}
