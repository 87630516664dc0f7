using Timings.Collections;
using Timings.Language;
using static Timings.Generator.Emitting.CSharp;

namespace Timings.Generator.Emitting;

/// <summary>Writes the typed <c>Render</c> methods, whose arguments are the values that nothing else supplies.</summary>
internal sealed class MessageEmitter(SettledSpec spec, CodeWriter code, ApiNames names)
{
    private readonly Dictionary<(Message Message, IReadOnlyList<MessageParameter> Unfilled), string> sendTypes = [];

    /// <summary>The type of each message.</summary>
    public IReadOnlyList<string> Types { get; } = [.. spec.Procedure.Messages.Select(message => names.Type(message.Name + "Message"))];

    /// <summary>The type of each send. A time that is uncertain on any sort of day, in any revision, is left to the caller on all.</summary>
    public IReadOnlyList<string> SendTypesOf(Scenario scenario)
    {
        Timetable[] timetables =
        [
            .. spec.DaysOf(scenario)
                .Select(day => new Timetable(day.Procedure.Own(scenario), day, null))
                .Where(day => day.Scenario.Sends.Count == scenario.Sends.Count),
        ];
        return
        [
            .. scenario.Sends.Select(
                (send, i) =>
                    SendType(
                        send.Message,
                        send.Message.Parameters.Count == 0 ? [] : [.. timetables.SelectMany(day => day.MessageAt(i).Unfilled)]
                    )
            ),
        ];
    }

    public void EmitMessageTypes()
    {
        foreach ((Message message, string type) in spec.Procedure.Messages.Zip(Types, (message, type) => (message, type)))
        {
            code.Doc(Describe.Message(message));
            code.Block($"public sealed class {type} : {Library}Message", () =>
            {
                code.Line($"internal {type}() {{ }}");
                Render("The text for everybody.", message.Parameters, ("global::NodaTime.LocalDate", "day"));
                Render(
                    "The text for one region.",
                    message.Parameters,
                    ("global::NodaTime.LocalDate", "day"),
                    (Library + "Region", "region")
                );
            });
        }
    }

    public void EmitSendTypes()
    {
        foreach (var pair in sendTypes)
        {
            code.Doc($"{pair.Key.Message.Name} on one delivery day.");
            code.Block($"public sealed class {pair.Value} : {Library}TimedMessage", () =>
            {
                code.Line($"internal {pair.Value}({Library}TimedMessage timed) : base(timed) {{ }}");
                Render(
                    "The text for the timetable's day and region, with the values that the timetable knows filled in.",
                    pair.Key.Unfilled
                );
            });
        }
    }

    private static string TypeOf(ParameterType type) =>
        type switch
        {
            ParameterType.Time => "global::NodaTime.ZonedDateTime",
            ParameterType.Date => "global::NodaTime.LocalDate",
            ParameterType.Duration => "global::NodaTime.Duration",
            ParameterType.Number => "decimal",
            ParameterType.Text => "string",
            _ => "global::System.Collections.Generic.IEnumerable<string>",
        };

    private string SendType(Message message, HashSet<MessageParameter> unfilled)
    {
        IReadOnlyList<MessageParameter> inOrder = message.Parameters.Where(unfilled.Contains).ToValueList();
        return sendTypes.TryGetValue((message, inOrder), out string? type)
            ? type
            : sendTypes[(message, inOrder)] = names.Type(message.Name + "Send");
    }

    private void Render(string summary, IReadOnlyList<MessageParameter> parameters, params (string Type, string Name)[] leading)
    {
        var scope = new NameScope([]);
        string[] own = scope.ClaimAll(parameters.Select(parameter => parameter.Name)),
            first = [.. leading.Select(argument => scope.Claim(argument.Name))];
        IEnumerable<string> declared = leading
            .Select((argument, i) => $"{argument.Type} {first[i]}")
            .Concat(parameters.Select((parameter, i) => $"{TypeOf(parameter.Type)} {own[i]}"));
        string values =
            Library
            + "MessageValues.Empty"
            + string.Concat(parameters.Select((parameter, i) => $".With({Literal(parameter.Name)}, {own[i]})"));
        code.Member(summary, $"public {Library}RenderedMessage Render({string.Join(", ", declared)}) =>");
        code.Line($"    base.Render({string.Join(", ", first.Append(values))});");
    }
}
