using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads <c>send</c> and <c>change send</c>, and the values after their <c>with</c>.</summary>
internal sealed class SendBinder(Scope scope, Site site, ValueBinder values)
{
    private const string HelpWithAt = "write 'after' to send it when that has happened";

    public static Reference[] Unless(Clauses clauses, ValueBinder values) =>
        [.. clauses.Many<NameSyntax>(Clauses.Unless).Select(name => values.Item(name))];

    public SendDraft? Bind(SendStatement statement, string phase)
    {
        Message? message = scope.Messages.Use(statement.Message);
        Func<SendDraft, SendDraft> apply = Change(statement, message);
        SendDraft? send = message is null ? null : apply(new SendDraft(statement, site.OriginOf(statement), message, phase));
        return send is not null && site.Narrow(scope.RegionsOf(statement)) is { } regions ? send with { Regions = regions } : null;
    }

    public ChangeSendEdit? Bind(ChangeSendStatement statement)
    {
        Message? message = scope.Messages.Use(statement.Message);
        (Func<SendDraft, bool> matches, Func<SendDraft, SendDraft> apply) = (Matcher(statement.Which), Change(statement, message));
        bool waitsForNothing = Time(statement.Clauses)?.After is { IsGone: true };
        return message is null || waitsForNothing ? null : new ChangeSendEdit(statement, site.OriginOf(statement), matches, apply);
    }

    private static string Example(ParameterType type) =>
        type switch
        {
            ParameterType.Time => "a clock time or a step, such as Reopening.start",
            ParameterType.Date => "a day, such as D or D-1",
            ParameterType.Duration => "a duration, such as 10 min",
            ParameterType.Number => "a number, such as 1500",
            _ => "it in quotes",
        };

    private static bool Same(Moment? first, Moment? second) => Names.Same(first?.Describe(0), second?.Describe(0));

    /// <summary>Reads the clauses now, and returns what gives them to a send in place of its own.</summary>
    private Func<SendDraft, SendDraft> Change(Statement statement, Message? message)
    {
        Clauses clauses = statement.Clauses;
        SendTime? time = Time(clauses);
        IReadOnlyList<Region>? regions = clauses.Has(Clauses.In) ? site.Narrow(scope.RegionsOf(clauses)) : null;
        List<Argument>? arguments =
            message is not null && clauses.Has(Clauses.With) ? Arguments(message, clauses.Many<ArgumentSyntax>(Clauses.With)) : null;
        WrittenPart? timePart = time is null ? null : WrittenPart.Of(time.After);
        WrittenPart? valuesPart = arguments is null
            ? null
            : WrittenPart.Of(
                arguments.Exists(given => given.IsWrittenOut),
                arguments.Select(given => given.Assumed).Aggregate((string?)null, Assumption.Join)
            );
        Reference[]? unless = clauses.Has(Clauses.Unless) ? Unless(clauses, values) : null;
        SendValue[]? given = arguments?.Select(argument => argument.ToValue(statement.Assumed is not null)).ToArray();
        return send =>
            Checked(
                statement,
                send with
                {
                    After = time is null ? send.After : time.After,
                    AtLatest = time is null ? send.AtLatest : time.AtLatest,
                    Unless = unless ?? send.Unless,
                    Regions = regions ?? send.Regions,
                    IsOptional = send.IsOptional || clauses.Has(Clauses.Optional),
                    Values = given ?? send.Values,
                    Assumed = send.Assumed.After(statement, timePart, null, valuesPart),
                }
            );
    }

    /// <summary>With a time that varies, whether any of several items comes first cannot be worked out exactly.</summary>
    private SendDraft Checked(Statement statement, SendDraft send)
    {
        bool isAtOneTime = send.After is null || (send.After.Moment is { IsFixed: true, Spread: 0 } && send.AtLatest is null);
        if (isAtOneTime || send.Unless.Length < 2)
        {
            return send;
        }

        TextSpan span = statement.Clauses.Find(Clauses.Unless)?.Span ?? statement.Span;
        scope.Diagnostics.Add(
            Codes.BadValue,
            span,
            "only a send at one clock time can have several items after 'unless'",
            "keep one of them, or send it 'at' a time"
        );
        return send with { After = null };
    }

    private Func<SendDraft, bool> Matcher(Clauses which)
    {
        SendTime? time = Time(which);
        HashSet<Region>? areas = which.Has(Clauses.In) ? [.. scope.RegionsOf(which).SelectMany(region => region.Areas)] : null;
        HashSet<string>? unless = which.Has(Clauses.Unless)
            ? new(Unless(which, values).Select(item => item.Moment.Item!), Names.Comparer)
            : null;
        return send =>
            (time is null || (Same(time.After?.Moment, send.After?.Moment) && Same(time.AtLatest, send.AtLatest)))
            && areas?.SetEquals(send.Regions.SelectMany(region => region.Areas)) != false
            && unless?.SetEquals(send.Unless.Select(item => item.Moment.Item!)) != false;
    }

    /// <summary>The time that the clauses give, or null where they give none.</summary>
    private SendTime? Time(Clauses clauses)
    {
        if (clauses.Find(Clauses.At) is { } pin)
        {
            WrittenStart? start = values.Start(pin, HelpWithAt);
            return new SendTime(start is null ? null : new Reference(start.First, null) { Assumed = start.Assumed }, start?.Last);
        }

        return clauses.One<MomentSyntax>(Clauses.After) is { } after
            ? new SendTime(values.Moment(after, ValueBinder.Allowing.Ranges), null)
            : null;
    }

    private List<Argument> Arguments(Message message, IReadOnlyList<ArgumentSyntax> arguments)
    {
        var given = new List<Argument>();
        var seen = new SymbolTable<ArgumentSyntax>(scope, "value");
        foreach (ArgumentSyntax argument in arguments.Where(argument => seen.Declare(argument.Name, argument)))
        {
            if (message.Parameters.FirstOrDefault(parameter => Names.Same(parameter.Name, argument.Name.Text)) is not { } parameter)
            {
                scope.Errors.Unknown(
                    argument.Name,
                    $"parameter of {message}",
                    message.Parameters.Select(known => known.Name),
                    help: $"add it to the message's text: {{{argument.Name}: time}}"
                );
            }
            else if (Read(parameter, argument) is { } value)
            {
                given.Add(value);
            }
        }

        return given;
    }

    private Argument? Read(MessageParameter parameter, ArgumentSyntax argument)
    {
        string name = parameter.Name;
        foreach (SyntaxNode candidate in argument.Candidates)
        {
            switch (parameter.Type, candidate)
            {
                case (ParameterType.Time, MomentSyntax moment):
                    return values.Moment(moment) is { } time
                        ? new Argument(name, time, moment.Clock is not null || moment.Offsets.Length > 0, time.Assumed)
                        : null;
                case (ParameterType.Duration, DurationSyntax duration):
                    return values.Bounded(duration, "a value in a message") is { } length
                        ? new Argument(name, length.Range.Shortest, duration.Name is null, length.Assumed)
                        : null;
                case (ParameterType.Date, DaySyntax { IsBusinessDay: true } day):
                    return scope.HasBusinessDays(day.Span) ? new Argument(name, new BusinessDay(day.Day), false, null) : null;
                case (ParameterType.Date, DaySyntax day):
                    return new Argument(name, day.Day, false, null);
                case (ParameterType.Number, NumberSyntax number):
                    return new Argument(name, number.Value, true, null);
                case (ParameterType.Text or ParameterType.List, TextSyntax text):
                    return new Argument(name, text.Value, true, null);
            }
        }

        scope.Diagnostics.Add(
            Codes.BadValue,
            argument.Span,
            $"parameter {name} takes a {parameter.TypeName}",
            $"write {Example(parameter.Type)}"
        );
        return null;
    }

    /// <summary>A send's time. <paramref name="After"/> is null where it could not be read.</summary>
    private sealed record SendTime(Reference? After, Moment? AtLatest);

    /// <summary>A value after <c>with</c>. The line's own <c>assumed</c> covers it only if it <paramref name="IsWrittenOut"/> there.</summary>
    private sealed record Argument(string Name, object Value, bool IsWrittenOut, string? Assumed)
    {
        public SendValue ToValue(bool isLineAssumed) => new(Name, Value, Assumed is not null || (isLineAssumed && IsWrittenOut));
    }
}
