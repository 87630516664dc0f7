using Timings.Scheduling;
using Timings.Validation;
using static Timings.Scheduling.Graph;

namespace Timings.Forecasting;

/// <summary>A day under way: the scenario's graph with the recorded times pinned, and nothing that is pending before now.</summary>
internal sealed class LiveDay
{
    private readonly bool[] isPending;
    private readonly bool[] isOverdue;
    private readonly bool[] followsOverdue;

    public LiveDay(Timetable timetable, Journal journal, Instant instant)
    {
        Schedule plan = timetable.Schedule;
        Now = plan.Day.TimeOf(instant);
        Record = new RecordedDay(timetable, journal, Now);
        (isPending, isOverdue, followsOverdue) = (new bool[plan.Graph.Count], new bool[plan.Graph.Count], new bool[plan.Graph.Count]);
        long[] floors = plan.Graph.Unknown();
        var isTouched = new bool[plan.Graph.Count];
        foreach (int index in plan.Network.Order)
        {
            (int start, int end) = (plan.Network.StartNode(index), plan.Network.EndNode(index));
            isTouched[start] = Record.Times[start] != None || Array.Exists(Record.Waits[index], wait => isTouched[wait.Node]);
            isTouched[end] = isTouched[start] || Record.Times[end] != None;

            // A branch that the journal never touches, and has moved past, is taken to have gone by plan.
            isPending[end] = !HasCome(end) && (isTouched[end] || plan.Latest[end] > Record.LastItemEntry);
            floors[end] = isPending[end] ? Now : None;
        }

        Schedule = new Schedule(plan.Network, plan.Day, plan.Graph.Given(Record.Times, floors));
        foreach (int index in plan.Network.Order)
        {
            (int start, int end) = (plan.Network.StartNode(index), plan.Network.EndNode(index));
            Point[] waits = Record.Waits[index];
            bool isWaiting = !HasCome(start) && Array.Exists(waits, wait => isPending[wait.Node]);
            isPending[start] = isPending[end] && (start == end || (!HasCome(start) && (isWaiting || Schedule.Earliest[start] > Now)));
            isOverdue[end] = isPending[end] && !isWaiting && plan.Graph.Arrival(end, Schedule.Latest, plan.Graph.Hi[end]) < Now;
            followsOverdue[start] = isPending[start] && Array.Exists(waits, wait => followsOverdue[wait.Node]);
            followsOverdue[end] = followsOverdue[start] || isOverdue[end];
        }
    }

    public long Now { get; }

    public RecordedDay Record { get; }

    public Schedule Schedule { get; }

    public bool HasOverdue => Array.Exists(isOverdue, overdue => overdue);

    /// <summary>Whether the node is still to come.</summary>
    public bool IsPending(int node) => isPending[node];

    /// <summary>Whether the node should have come by now, even with every step at its longest.</summary>
    public bool IsOverdue(int node) => isOverdue[node];

    /// <summary>Whether the node is, or waits for, one that is overdue, so that no range bounds it.</summary>
    public bool FollowsOverdue(int node) => followsOverdue[node];

    private bool HasCome(int node) => Record.NotAfter(new Point(node, 0)) != RecordedDay.Open;
}
