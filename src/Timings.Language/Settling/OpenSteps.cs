using Timings.Collections;
using Timings.Language.Binding;
using Timings.Language.Checks;
using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.Settling;

/// <summary>Works out the allowances of a scenario's open steps. TIM109: nothing limits one. TIM110: several share a budget.</summary>
internal sealed class OpenSteps
{
    private readonly Prover prover;
    private readonly ScenarioLines written;
    private readonly int[] steps;
    private readonly Func<Item, Item?> onOwnPath;
    private readonly Dictionary<int, Allowance> allowances = [];

    /// <summary>A proof for each day, with every open step at its shortest.</summary>
    private List<Proof> atShortest = [];

    private OpenSteps(Prover prover, ScenarioLines lines, Func<Item, Item?> onOwnPath)
    {
        (this.prover, written, Lines, this.onOwnPath) = (prover, lines, lines, onOwnPath);
        static bool IsUnsettled(Item item) => item is { IsOpen: true, LimitedBy: null };
        steps =
            prover.Scenario.IsSound && lines.Items.Any(IsUnsettled)
                ? [.. Enumerable.Range(0, lines.Items.Count).Where(index => IsUnsettled(lines.Items[index]))]
                : [];
    }

    /// <summary>The scenario's lines, in which each open step has its allowance as its longest duration.</summary>
    public ScenarioLines Lines { get; private set; }

    /// <summary>A fault for each open step that can happen and that nothing limits.</summary>
    public List<Fault> Unlimited { get; } = [];

    /// <param name="prover">Proves the scenario.</param>
    /// <param name="lines">Its lines.</param>
    /// <param name="onOwnPath">Gives a step the allowance of an own path, for one whose limit a later incident has taken away.</param>
    public static OpenSteps Settle(Prover prover, ScenarioLines lines, Func<Item, Item?> onOwnPath)
    {
        var open = new OpenSteps(prover, lines, onOwnPath);
        if (open.steps.Length > 0)
        {
            open.FindAllowances();
            open.Lines = open.WithAllowances();
        }

        return open;
    }

    /// <summary>
    /// The faults as they should be told. Those that need several open steps to run long at once become one for each such
    /// group of steps: that of the limit which leaves them least.
    /// </summary>
    public IEnumerable<Fault> Blame(IEnumerable<Fault> faults)
    {
        var budgets = new Dictionary<string, Fault>();
        foreach (Fault fault in faults)
        {
            if (allowances.Count < 2 || fault.Code == Codes.ExpectDisagrees || Has(fault, []))
            {
                yield return fault;
                continue;
            }

            List<int> sharing = Sharing(fault);
            string group = string.Join(",", sharing);
            if (!budgets.TryGetValue(group, out Fault? tightest) || fault.Size > tightest.Size)
            {
                budgets[group] = fault with { Code = Codes.SharedBudget, Explain = () => ExplainBudget(fault, sharing) };
            }
        }

        foreach (Fault budget in budgets.Values)
        {
            yield return budget;
        }
    }

    /// <summary>The fewest steps that cause the fault together, two or more, and every step that could take the place of one of them.</summary>
    private List<int> Sharing(Fault fault)
    {
        List<int> sharing = [.. steps.Where(allowances.ContainsKey)];
        foreach (int step in steps)
        {
            List<int> others = sharing.FindAll(other => other != step);
            sharing = others.Count > 1 && Has(fault, others) ? others : sharing;
        }

        bool CanStandIn(int step) => sharing.Exists(member => Has(fault, [step, .. sharing.Where(other => other != member)]));
        return [.. steps.Where(step => sharing.Contains(step) || (allowances.ContainsKey(step) && CanStandIn(step)))];
    }

    private void FindAllowances()
    {
        atShortest = prover.Proofs(written);
        foreach (int step in steps.Where(step => !written.Items[step].IsConditional))
        {
            Find(step, null);
        }

        // A conditional step may need the others' delay to happen at all, so it is measured on the days that they allow.
        List<Firing[]> verdicts = ProofsWith(allowances.Keys).ConvertAll(proof => proof.Schedule.Verdicts);
        foreach (int step in steps.Where(step => written.Items[step].IsConditional && verdicts.Exists(day => day[step] != Firing.Never)))
        {
            Find(step, verdicts);
        }
    }

    private void Find(int step, List<Firing[]>? verdicts)
    {
        List<Fault> FaultsAt(long longest) => [.. prover.Worst(Proofs(graph => Stretched(graph, step, longest), verdicts), prover.Limits)];

        if (Allowance.Find(written.Items[step].Takes.Lo, FaultsAt) is { } allowance)
        {
            allowances[step] = allowance;
            return;
        }

        if (onOwnPath(written.Items[step]) is not null)
        {
            return;
        }

        ItemDraft draft = prover.Scenario.Items[step];
        var error = new Diagnostic(Codes.Unlimited, draft.Syntax.Span, $"nothing limits how long {draft.Name} may take")
        {
            Focus = draft.NameSpan,
            Notes = ["an open step needs a deadline, an 'at' or a table that it could overrun, or else a longest duration of its own"],
        };
        Unlimited.Add(new Fault(Codes.Unlimited, draft.Origin, null, 0, () => error));
    }

    private ScenarioLines WithAllowances()
    {
        Deadline WithAllowed(Deadline deadline)
        {
            string[] allows =
            [
                .. steps.Where(step => LimitsOf(step).Contains(DeadlineCheck.LimitName(deadline))).Select(step => written.Items[step].Name),
            ];
            return allows.Length == 0 ? deadline : new Deadline(deadline) { Allows = [.. deadline.Allows, .. allows] };
        }

        return written with
        {
            Items = written.Items.Select(WithAllowance).ToValueList(),
            Deadlines = written.Deadlines.Select(WithAllowed).ToValueList(),
        };
    }

    private Item WithAllowance(Item item, int step) =>
        allowances.TryGetValue(step, out Allowance? allowance)
            ? new Item(item)
            {
                Takes = new DurationRange(item.Takes.Lo, allowance.Longest),
                LimitedBy = LimitsOf(step).FirstOrDefault(),
                IsAllowanceAssumed =
                    !allowance.IsExceeded && allowance.SetBy.SelectMany(fault => fault.Lines).Any(atShortest[0].Schedule.IsInDoubt),
            }
            : (item is { IsOpen: true, LimitedBy: null } ? onOwnPath(item) : null) ?? item;

    /// <summary>What sets a step's allowance. A limit that is passed with the step at its shortest allows it nothing.</summary>
    private IEnumerable<string> LimitsOf(int step) =>
        allowances.TryGetValue(step, out Allowance? allowance) && !allowance.IsExceeded ? allowance.SetBy.Select(fault => fault.Limit) : [];

    private bool Has(Fault fault, IEnumerable<int> stretched) =>
        ProofsWith(stretched).SelectMany(prover.Limits).Any(found => found.Key == fault.Key);

    private List<Proof> ProofsWith(IEnumerable<int> stretched) =>
        Proofs(graph => stretched.Aggregate(graph, (changed, step) => Stretched(changed, step, allowances[step].Longest)), null);

    private List<Proof> Proofs(Func<Graph, Graph> change, List<Firing[]>? verdicts) =>
        [.. atShortest.Select((proof, day) => prover.Of(new Schedule(proof.Network, proof.Day, change(proof.Graph), verdicts?[day])))];

    private Graph Stretched(Graph graph, int step, long longest)
    {
        atShortest[0].Spend(1);
        return graph.WithDuration(atShortest[0].Network.EndNode(step), written.Items[step].Takes.Lo, longest);
    }

    private Diagnostic ExplainBudget(Fault fault, List<int> sharing)
    {
        Diagnostic cause = fault.Explain();
        string Allowed(int step) => $"{written.Items[step]} {Spell.Duration(allowances[step].Longest)}";

        long[] spare = [.. sharing.Select(step => allowances[step].Longest - written.Items[step].Takes.Lo)];
        string budget = fault.Size > 0 && spare.Sum() > fault.Size ? $"the {Spell.Duration(spare.Sum() - fault.Size)}" : "the time";
        string title = $"{Spell.List(sharing.Select(step => written.Items[step].Name))} share {budget} that {fault.Limit} leaves";
        return cause.WithFirstNote($"each alone would be allowed: {Spell.List(sharing.Select(Allowed))}; only one of them can be open") with
        {
            Code = Codes.SharedBudget,
            Title = title,
            Untried = null,
        };
    }
}
