using Timings.Cli.Files;
using Timings.Cli.Options;
using Timings.Exports;
using Timings.Language.Diagnostics;
using Timings.Reports;
using Timings.Reports.Messages;

namespace Timings.Cli.Commands;

internal sealed class MessageCommand : SpecCommand
{
    private readonly Argument<string> name;
    private readonly Option<string> date;
    private readonly Option<string?> scenario;
    private readonly Option<string?> region;
    private readonly Option<string[]> with;
    private readonly Option<string> format;
    private readonly Option<string?> output;
    private readonly Option<string?> from;
    private readonly Option<string[]> to;

    public MessageCommand()
        : base(
            "message",
            "Print a market message, or write it as a mail draft.",
            "timings message specs/mrc.timing ExC_04b --date 2021-03-29 --region GB",
            "timings message specs/mrc.timing ExC_01 --scenario SecondAuction --date 2021-03-29 --with \"areas=FR hour 19, BE hour 19\"",
            "timings message specs/mrc.timing ExC_02 --date 2021-03-29 --output draft.eml"
        )
    {
        name = AddArgument<string>("message", "The message's name or code.");
        date = AddDate();
        scenario = AddScenario("The scenario or path whose timetable fills it in. Needed where scenarios differ.");
        region = AddRegion();
        with = this.AddOption<string[]>("--with", "NAME=VALUE", "A value for a parameter. May be given several times.");
        format = AddFormat("text", "json", "eml");
        output = this.AddOption<string?>("--output", "FILE", "Write to this file. Without --format, .eml or .json chooses the format.");
        from = this.AddOption<string?>("--from", "ADDRESS", "The sender of a mail draft.");
        to = this.AddOption<string[]>("--to", "ADDRESS", "A receiver of a mail draft. May be given several times.");
    }

    protected override int Answer(Procedure procedure, ParseResult arguments, Terminal terminal)
    {
        TimetableView view = ViewOf(procedure, arguments.GetValue(date), arguments.GetValue(region), terminal);
        view = WithScenario(view, arguments.GetValue(scenario), terminal);
        WarnIfLeadingOn(view, terminal);
        RenderedMessage message = Render(view, arguments);
        string chosen = Format(arguments);
        string[] receivers = arguments.GetValue(to) ?? [];
        if (chosen != "eml" && (arguments.GetValue(from) is not null || receivers.Length > 0))
        {
            throw new ToolException("--from and --to are for --format eml");
        }

        Action<Stream> write = chosen switch
        {
            "eml" => ToolException
                .Guard(() => new MailDraft(message, arguments.GetValue(from), receivers, terminal.Clock.GetCurrentInstant()))
                .Write,
            "json" => stream => Json.Write(stream, MessageJson.Of(message).Dated(view)),
            _ => stream =>
                stream.Write(
                    System.Text.Encoding.UTF8.GetBytes(
                        string.Concat(message.ToString().Split('\n').Select(line => DiagnosticPrinter.Printable(line) + "\n"))
                    )
                ),
        };
        if (arguments.GetValue(output) is { } path)
        {
            OutputFile.Write(path, [SpecPath(arguments)], write);
        }
        else
        {
            write(terminal.Output);
        }

        WarnOfAssumptions(message, terminal);
        return Exit.Fine;
    }

    /// <summary>On standard error, since the text itself goes to the market as it is.</summary>
    private static void WarnOfAssumptions(RenderedMessage rendered, Terminal terminal)
    {
        if (rendered.Message.IsAssumed)
        {
            terminal.Warn($"message {rendered.Message} is {Remarks.Assumed(rendered.Message.Assumed)}");
        }

        foreach (MessageParameter parameter in rendered.Assumed)
        {
            terminal.Warn($"the value of '{parameter.Name}' rests on an assumption; confirm it before sending, or give it with --with");
        }
    }

    /// <summary>Drafts with one text as one, in which a value is assumed if it is in any of them.</summary>
    private static RenderedMessage Merged(RenderedMessage[] alike) =>
        new(
            alike[0].Message,
            alike[0].DeliveryDay,
            alike[0].Body,
            alike[0].Missing,
            [.. alike.SelectMany(draft => draft.Assumed).Distinct()]
        );

    /// <summary>Of the scenario that is named, or else of those and the paths that exist on the day, the ones that send the message.</summary>
    private static Scenario[] Senders(TimetableView view, Message message)
    {
        bool Sends(Scenario scenario) => scenario.Sends.Any(send => send.Message == message);
        bool CanEnd(Scenario scenario) => !scenario.IsDerived || view.TimetableOf(scenario).Schedule.AlwaysMissed is null;

        if (view.Scenarios.Count > 0)
        {
            return [.. view.Scenarios.Where(Sends)];
        }

        Scenario[] ever = [.. view.Procedure.ScenariosAndPaths.Where(Sends)];
        return ever.Length == 0 || ever.Any(view.Has)
            ? [.. ever.Where(view.Has).Where(CanEnd)]
            : throw new ToolException(
                $"{message} is not sent on this day, but only in {Spell.List(Choices([ever]).Select(Validity.WithDates))}; add --scenario to print it all the same"
            );
    }

    /// <summary>The scenarios of some groups, and for the first few groups without one, a derived path.</summary>
    private static IEnumerable<Scenario> Choices(IEnumerable<IEnumerable<Scenario>> groups)
    {
        const int MostPaths = 8;
        Scenario[][] all = [.. groups.Select(group => group.ToArray())];
        IEnumerable<Scenario> paths = all.Where(group => Array.TrueForAll(group, one => one.IsDerived)).Select(group => group[0]);
        return all.SelectMany(group => group).Where(one => !one.IsDerived).Concat(paths.Take(MostPaths)).Distinct();
    }

    private string Format(ParseResult arguments) =>
        arguments.GetResult(format) is { Implicit: false }
            ? arguments.GetRequiredValue(format)
            : Path.GetExtension(arguments.GetValue(output))?.ToUpperInvariant() switch
            {
                ".EML" => "eml",
                ".JSON" => "json",
                _ => "text",
            };

    private RenderedMessage Render(TimetableView view, ParseResult arguments)
    {
        Procedure procedure = view.Procedure;
        string wanted = arguments.GetRequiredValue(name);
        string code = procedure.OwnCode(wanted);
        Scenario? only = view.Scenarios.SingleOrDefault();
        Message? sameCode = only
            ?.Sends.Select(send => send.Message)
            .OrderByDescending(sent => Names.Same(sent.Name, wanted))
            .FirstOrDefault(sent =>
                Names.Same(sent.Name, wanted) || Names.Same(sent.Code, procedure.Messages.Find(wanted) is null ? code : wanted)
            );
        Message message = sameCode
            ?? procedure.Messages.Find(wanted)
            ?? procedure.Messages.FirstOrDefault(known => Names.Same(known.Code, code))
            ?? Values.Named(procedure.Messages, wanted, "message");
        MessageValues values = MessageArguments.Read(arguments.GetValue(with) ?? [], message, view.Date!.Value);

        Scenario[] senders = Senders(view, message);
        var drafts = senders
            .SelectMany(sender =>
                view.TimetableOf(sender)
                    .Messages.Where(timed => timed.Message == message)
                    .Select(timed => (Sender: sender, timed.Fires, Draft: timed.Draft(values)))
            )
            .GroupBy(use => use.Fires != Firing.Never)
            .OrderBy(sent => !sent.Key)
            .FirstOrDefault()
            ?.GroupBy(use => (use.Draft.Body, use.Draft.Missing))
            .ToArray()
            ?? [];
        RenderedMessage draft = drafts.Length switch
        {
            0 when senders.Length > 0 || only is not null => throw new ToolException(
                $"{message} is not sent{(only is null ? "" : " in scenario " + only)}{(view.Region is null ? "" : " for " + view.Region)}"
            ),
            0 => message.Draft(view.Date.Value, view.Region, values),
            1 => Merged([.. drafts[0].Select(use => use.Draft)]),
            _ when only is null => throw new ToolException(
                $"the text of {message} differs between scenarios; add --scenario with {Spell.List(Choices(drafts.Select(uses => uses.Select(use => use.Sender))).Select(sender => sender.Name), "or")}"
            ),
            _ => throw new ToolException(
                $"scenario {only} sends {message} several times with different values; give the ones that you mean with --with{(only.Incidents.Count > 0 && view.Region is null ? ", or choose a --region" : "")}"
            ),
        };
        return draft.Missing.Count == 0
            ? draft
            : throw new ToolException(
                $"the timetable does not give all the values of {message}; add {string.Join(" ", draft.Missing.Select(parameter => $"--with {parameter.Name}={parameter.TypeName.ToUpperInvariant()}"))}"
            );
    }
}
