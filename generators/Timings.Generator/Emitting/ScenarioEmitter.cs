using Timings.Language;
using static Timings.Generator.Emitting.CSharp;

namespace Timings.Generator.Emitting;

/// <summary>Writes a scenario's two types: one with a member for each item, and its timetable with the same members.</summary>
/// <remarks>The comments give the times of <c>shown</c>, which is the scenario in the last revision in which it is valid.</remarks>
internal sealed class ScenarioEmitter(Scenario scenario, SettledScenario shown, CodeWriter code, ApiNames names)
{
    /// <summary>The runtime loads no type with 65,535 methods, so more members than this go into base classes.</summary>
    private const int MembersInOneType = 30_000;

    private readonly string timetable = names.Type(scenario.Name + "Timetable");
    private readonly Timetable ordinary = shown.Typical();

    public string Type { get; } = names.Type(scenario.Name + "Scenario");

    public void Emit(ListEmitter lists, MessageEmitter messages)
    {
        IReadOnlyList<LineMember> items = LineMember.Of(shown.Model, shown.Model.Items, index =>
            Describe.Item(ordinary, ordinary.ItemAt(index))
        );
        void Items(
            string type,
            string[] reserved,
            string baseType,
            string parameter,
            string summary,
            Func<string, int, string> member,
            Action own
        )
        {
            string[] parts =
            [
                .. Enumerable
                    .Range(1, Math.Max(0, items.Count - 1) / MembersInOneType)
                    .Select(part => names.Type($"{type}Part{Literal(part)}")),
                type,
            ];
            string[] identifiers = new NameScope([.. parts, .. reserved]).ClaimAll(items.Select(item => item.Name));
            for (int part = 0; part < parts.Length; part++)
            {
                code.Doc(summary);
                code.Block(
                    $"public {(parts[part] == type ? "sealed" : "abstract")} class {parts[part]} : {(part == 0 ? Library + baseType : parts[part - 1])}",
                    () =>
                    {
                        code.Line(
                            parameter.Length == 0
                                ? $"internal {parts[part]}() {{ }}"
                                : $"internal {parts[part]}({Library}{baseType} {parameter}) : base({parameter}) {{ }}"
                        );
                        (parts[part] == type ? own : null)?.Invoke();
                        for (int i = part * MembersInOneType; i < Math.Min(items.Count, (part + 1) * MembersInOneType); i++)
                        {
                            code.Member(items[i].Summary, member(identifiers[i], items[i].Index));
                        }
                    }
                );
            }
        }

        Items(
            Type,
            ApiNames.ScenarioMembers,
            "Scenario",
            "",
            Describe.Scenario(scenario),
            (name, i) => $"public {Library}Item {name} => Items[{Literal(i)}];",
            () =>
                code.Member(
                    "The timetable for a delivery day.",
                    $"public new {timetable} On(global::NodaTime.LocalDate deliveryDay) => new {timetable}(base.On(deliveryDay));"
                )
        );

        TimedList[] timedLists = [.. TimedLists(messages).Where(list => list.Members.Count > 0)];
        string[] listTypes = [.. timedLists.Select(list => names.Type(scenario.Name + list.Property))];
        Items(
            timetable,
            ApiNames.TimetableMembers,
            "Timetable",
            "day",
            $"{scenario.Name} on one delivery day. The times in these comments are those of {shown.DescribeTypical()}.",
            (name, i) => $"public {Library}TimedItem {name} => ItemAt({Literal(i)});",
            () =>
            {
                code.Member(
                    "The same times, narrowed to what concerns a region.",
                    $"public new {timetable} For({Library}Region region) => new {timetable}(base.For(region));"
                );
                code.Member(
                    "The whole procedure moved, as in a rehearsal.",
                    $"public new {timetable} Shift(global::NodaTime.Duration by) => new {timetable}(base.Shift(by));"
                );
                foreach ((TimedList list, string type) in timedLists.Zip(listTypes, (list, type) => (list, type)))
                {
                    code.Member($"The {list.What}, by name or as a list.", $"public new {type} {list.Property} => new {type}(this);");
                    code.Gap();
                    code.Line($"internal new {Library}{list.Element} {list.Accessor}(int index) => base.{list.Accessor}(index);");
                }
            }
        );

        foreach ((TimedList list, string type) in timedLists.Zip(listTypes, (list, type) => (list, type)))
        {
            lists.Timed(
                type,
                $"The {list.What} of {scenario.Name} on one delivery day.",
                list.Element,
                timetable,
                list.Property,
                list.Members
            );
        }
    }

    private IEnumerable<TimedList> TimedLists(MessageEmitter messages)
    {
        IReadOnlyList<string> sendTypes = messages.SendTypesOf(scenario);
        yield return new TimedList(
            "Messages",
            "messages",
            "TimedMessage",
            "MessageAt",
            [
                .. ordinary.Messages.Select(
                    (timed, i) =>
                        new ListMember(
                            timed.Message.Name,
                            Describe.Send(ordinary, timed),
                            sendTypes[i],
                            $"new {sendTypes[i]}(day.MessageAt({Literal(i)}))"
                        )
                ),
            ]
        );
        yield return new TimedList(
            "Deadlines",
            "deadlines",
            "TimedDeadline",
            "DeadlineAt",
            [
                .. LineMember
                    .Of(shown.Model, shown.Model.Deadlines, index => Describe.Deadline(ordinary, ordinary.Deadlines[index]))
                    .Select(line => new ListMember(
                        line.Name,
                        line.Summary,
                        Library + "TimedDeadline",
                        $"day.DeadlineAt({Literal(line.Index)})"
                    )),
            ]
        );
        yield return new TimedList(
            "DeadlineTables",
            "deadline tables",
            "TimedTable",
            "TableAt",
            [
                .. LineMember
                    .Of(shown.Model, shown.Model.DeadlineTables, index => Describe.Table(ordinary, ordinary.DeadlineTables[index]))
                    .Select(line => new ListMember(line.Name, line.Summary, Library + "TimedTable", $"day.TableAt({Literal(line.Index)})")),
            ]
        );
    }

    private sealed record TimedList(string Property, string What, string Element, string Accessor, IReadOnlyList<ListMember> Members);
}
