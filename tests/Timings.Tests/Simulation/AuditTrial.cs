namespace Timings.Tests.Simulation;

/// <summary>Holds the audit of a finished day against the true one.</summary>
internal sealed class AuditTrial(View view, Tally tally)
{
    private readonly DayAudit audit = view.Day.Rules.Procedure.On(view.Day.Date).Audit(view.Journal);

    public void Run()
    {
        Finding.DeadlineMissed[] misses = [.. audit.Findings.OfType<Finding.DeadlineMissed>()];
        foreach (Finding.DeadlineMissed miss in misses.Where(miss => !audit.UncertainFindings.Contains(miss)))
        {
            (Stage Stage, Deadline Deadline)[] truth = view.Namesakes(miss.Deadline, out bool isSame);
            if (view.IsTraced || isSame)
            {
                Check(Claims.MissIsTrue, truth.Any(real => real.Stage.Misses(real.Deadline)), miss.Description);
            }
        }

        if (!view.IsTraced)
        {
            return;
        }

        if (view.Day.IsCompliant)
        {
            Finding? wrong = audit.Findings.Except(view.Stages.Count > 1 ? misses : []).FirstOrDefault();
            Check(view.Stages.Count > 1 ? Claims.TakeOverIsClean : Claims.CompliantIsClean, wrong is null, wrong?.Description);
        }

        if (view.Day.IsCompliant && view.Day.Rules is PathRules)
        {
            bool isRead = audit
                .OtherReadings.Append(audit.Scenario)
                .Any(read => read.Incidents.SequenceEqual(view.Present.Scenario.Incidents));
            Check(Claims.PathIsRead, isRead, view.Present.Scenario.Name);
        }

        foreach (Stage stage in view.Stages.Where(stage => stage.Missed is not null && view.Keeping == Keeping.Named))
        {
            Check(Claims.MissIsFound, misses.Any(miss => miss.Deadline.JournalName == stage.Missed!.JournalName), stage.Missed!.Name);
        }
    }

    public void CheckRegion(Region region)
    {
        DayAudit narrowed = view.Day.Rules.Procedure.On(view.Day.Date).For(region).Audit(view.Journal);
        IEnumerable<Finding> forEverybody = audit.Findings.Where(finding =>
            finding is Finding.DeadlineMissed { Deadline.Regions.Count: 0 } or Finding.MessageNotSent { Send.Regions.Count: 0 }
        );
        bool isSame =
            narrowed.Scenario == audit.Scenario
            && narrowed.OtherReadings.SequenceEqual(audit.OtherReadings)
            && narrowed.TakeOvers.SequenceEqual(audit.TakeOvers)
            && forEverybody.All(narrowed.Findings.Contains);
        Check(Claims.RegionOnlyNarrows, isSame, region.Name);
    }

    private void Check(string claim, bool holds, string? subject) =>
        tally.Check(claim, holds, holds ? "" : $"{subject}, read as {audit.Scenario} ({audit.OtherReadings.Joined()})", view);
}
