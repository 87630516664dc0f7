using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Checks;

/// <summary>TIM201: a message that no scenario can send.</summary>
internal static class MessageCheck
{
    public static void CollectSent(Proof proof, HashSet<Message> sent)
    {
        IReadOnlyList<Send> sends = proof.Model.Sends;
        for (int i = 0; i < sends.Count; i++)
        {
            // Spent even where the answer is known, so that whatever passes the check can also be shown in bounded time.
            proof.Spend(proof.Schedule.IsCertain(proof.Schedule.SendPoint(i)) ? 0 : 4L * sends[i].Unless.Length);
            if (!sent.Contains(sends[i].Message) && proof.Schedule.Fires(i) != Firing.Never)
            {
                sent.Add(sends[i].Message);
            }
        }
    }

    public static void ReportUnsent(
        SettledSpec spec,
        IReadOnlyList<Symbol<Message>> messages,
        HashSet<Message> sent,
        DiagnosticBag diagnostics
    )
    {
        if (diagnostics.HasStructuralErrors || spec.Coverage == Coverage.OwnPaths)
        {
            return;
        }

        HashSet<Message> named =
        [
            .. spec.Scenarios.SelectMany(scenario => scenario.Bound.Edits).OfType<SendDraft>().Select(send => send.Message),
        ];
        foreach ((NameSyntax name, Message message) in messages.Where(declared => !sent.Contains(declared.Value)))
        {
            string help = named.Contains(message)
                ? "wherever it is sent, its 'unless' has always happened by then, or its step is cancelled; add the scenario that needs it"
                : $"add 'send {message}' to a scenario, or remove the message";
            diagnostics.Add(Codes.NeverSent, name.Span, $"no scenario can send {message}", help);
        }
    }
}
