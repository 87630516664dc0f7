using System.Text;
using Timings.Collections;
using Timings.Text;

namespace Timings;

/// <summary>Fills a message's lines. Values are inserted as they are and never read for braces.</summary>
internal sealed class MessageRenderer(Message message, LocalDate deliveryDay, MessageValues values, Func<string, bool>? isAssumed)
{
    private readonly List<MessageParameter> missing = [];
    private readonly List<MessageParameter> assumed = [];

    public RenderedMessage Render(Region? region)
    {
        if (values.Keys.FirstOrDefault(name => Parameter(name) is null) is { } unknown)
        {
            throw new ArgumentException($"Message {message.Name} has no parameter {unknown}.");
        }

        IEnumerable<string> lines = message
            .Body.Where(line => region?.IsAmong(line.Regions) != false)
            .Select(line => Audience(line, region) + Fill(line.Text));
        string body = string.Join("\n", lines);
        return new RenderedMessage(message, deliveryDay, body, missing.Distinct().ToValueList(), assumed.Distinct().ToValueList());
    }

    /// <summary>Names whom a line is for, unless it is for every reader.</summary>
    private static string Audience(BodyLine line, Region? readers) =>
        line.Regions.Count == 0 || readers?.Areas.All(area => area.IsAmong(line.Regions)) == true
            ? ""
            : string.Join(", ", line.Regions.Select(region => region.Title)) + ": ";

    private MessageParameter? Parameter(string name) => message.Parameters.FirstOrDefault(parameter => Names.Same(parameter.Name, name));

    private string Fill(string template)
    {
        var text = new StringBuilder();
        for (int i = 0; i < template.Length; i++)
        {
            if (template[i] == '{' && template[i + 1] != '{')
            {
                int close = template.IndexOf('}', i);
                text.Append(Show(Parameter(template.Substring(i + 1, close - i - 1))!));
                i = close;
                continue;
            }

            text.Append(template[i]);
            i += template[i] is '{' or '}' ? 1 : 0;
        }

        return text.ToString();
    }

    private string Show(MessageParameter parameter)
    {
        object? value = values.Find(parameter.Name);
        if (value is null)
        {
            missing.Add(parameter);
            return $"[{parameter.Name}]";
        }

        if (isAssumed?.Invoke(parameter.Name) == true)
        {
            assumed.Add(parameter);
        }

        return (parameter.Type, value) switch
        {
            (ParameterType.Time, ZonedDateTime time) => ShowTime(time.WithZone(message.Procedure.Zone).WithCalendar(CalendarSystem.Iso)),
            (ParameterType.Date, LocalDate date) => Spell.Date(date.WithCalendar(CalendarSystem.Iso)),
            (ParameterType.Duration, Duration duration) => Spell.Duration(duration),
            (ParameterType.Number, decimal number) => Spell.Number(number),
            (ParameterType.Text or ParameterType.List, string text) => text,
            (ParameterType.List, IEnumerable<string> list) => string.Join(", ", list),
            _ => throw new ArgumentException($"Parameter {parameter.Name} of message {message.Name} takes a {parameter.TypeName}."),
        };
    }

    /// <summary>The market reads clock times on the trading day; any other day is named, and so is the zone in the hour that comes twice.</summary>
    private string ShowTime(ZonedDateTime time)
    {
        string clock = Spell.TimeOfDay(time.TickOfDay / NodaConstants.TicksPerSecond * Millis.Second);
        clock += Spell.ZoneIfRepeated(time);
        return time.Date == message.Procedure.TradingDay(deliveryDay) ? clock : $"{clock} on {Spell.Date(time.Date)}";
    }
}
