using NodaTime.Testing;

namespace Timings.Tests.Simulation;

/// <summary>
/// Holds the forecast of a view against the true day. Where the journal has no trace of a branch, the forecast is still
/// held to every line that the true scenario shares with the one shown.
/// </summary>
internal sealed class ForecastTrial(View view, Tally tally)
{
    private readonly Forecast forecast = Ask(view, view.Day.Rules.Procedure.On(view.Day.Date), view.Journal);
    private readonly (Stage Stage, Notice Notice)[] unsent = [.. view.Unsent];

    public void Run()
    {
        CheckWhatIsAskedFor();
        if (view.Keeping != Keeping.Published && !view.HasUntracedDelay)
        {
            CheckWhatIsOwed();
        }

        foreach (ForecastDeadline deadline in forecast.Deadlines.Where(deadline => deadline.State != DeadlineState.AtRisk))
        {
            CheckDeadline(deadline);
        }

        if (view.IsTraced && forecast.Scenario.Incidents.Count > 0)
        {
            Incident[] invented = [.. view.Invented(forecast.Scenario, forecast.OtherReadings)];
            Check(Claims.CauseIsTrue, invented.Length == 0, invented.Joined());
        }

        if (view.HasUntracedBranch && view.Stages.Count == 1)
        {
            Rules rules = view.Day.Rules;
            bool isUnguessed =
                forecast.TakeOvers.Count > 0 || rules.Prices(forecast.Scenario).IsSubsetOf(rules.Prices(view.Present.Scenario));
            Check(Claims.NoPriceGuessed, isUnguessed, forecast.Scenario);
        }
    }

    /// <summary>Hands in one of the table's cells around its limit, if that is past.</summary>
    public void CheckSubmission(Random random)
    {
        if (!view.IsTraced || view.Present.Scenario.DeadlineTables is not [{ Cells.Count: > 0 } table, ..])
        {
            return;
        }

        TableCell cell = table.Cells[random.Next(table.Cells.Count)];
        long time = view.Present.TimeOf(cell.Due) + (random.Next(-1, 2) * Rules.Minute);
        if (time > view.Now || time < view.Present.Since || time > view.Rows[^1].Time)
        {
            return;
        }

        Journal journal = view.Journal.Submitted(table, cell.Kind, cell.Area, Instant.FromUnixTimeMilliseconds(time));
        bool isLate = time > view.Present.CellTime(table, cell.Kind, cell.Area);
        foreach (
            ForecastTableDeadline said in Ask(view, view.Day.Rules.Procedure.On(view.Day.Date), journal)
                .TableDeadlines.Where(said => (said.Table.Name, said.Kind, said.Area) == (table.Name, cell.Kind, cell.Area))
                .Where(said => said.State is DeadlineState.Met or DeadlineState.Lost)
        )
        {
            Check(Claims.CellIsRight, isLate == (said.State == DeadlineState.Lost), $"{cell.Kind} {cell.Area} {said.State}");
        }
    }

    public void CheckRegion(Region region)
    {
        bool Concerns(RegionalDeclaration line) =>
            line.Regions.Count == 0 || line.Regions.SelectMany(own => own.Areas).Intersect(region.Areas).Any();
        static object[] Conclusions(Forecast of, Func<RegionalDeclaration, bool> shows) =>
            [
                of.Scenario,
                .. of.OtherReadings,
                .. of.TakeOvers,
                .. of.Deadlines.Where(deadline => shows(deadline.Deadline)),
                .. of.MessagesDue.Select(due => due.Timed.Send).Where(send => shows(send)).Select(send => ("due", send)),
                .. of.MessagesMissed.Select(missed => missed.Send).Where(send => shows(send)).Select(send => ("missed", send)),
            ];

        Forecast narrowed = Ask(view, view.Day.Rules.Procedure.On(view.Day.Date).For(region), view.Journal);
        bool keepsDoubts = forecast
            .MessagesUncertain.Where(doubt => Concerns(doubt.Timed.Send))
            .All(doubt => narrowed.MessagesUncertain.Any(other => other.Timed.Message == doubt.Timed.Message));
        Check(
            Claims.RegionOnlyNarrows,
            keepsDoubts && Conclusions(forecast, Concerns).SequenceEqual(Conclusions(narrowed, _ => true)),
            region
        );
    }

    private static Forecast Ask(View view, ProcedureDay day, Journal journal) =>
        day.Forecast(journal, new FakeClock(Instant.FromUnixTimeMilliseconds(view.Now)));

    /// <summary>Two incidents may write a send in the same words, and mean different items.</summary>
    private bool IsSame(Send first, Send second) =>
        (first.Message, first.AtLatest) == (second.Message, second.AtLatest)
        && (view.Day.Rules is PlainRules || first.Origin == second.Origin)
        && first.After.Select(Rules.Bare).SequenceEqual(second.After.Select(Rules.Bare))
        && first.Unless.Select(Rules.Bare).SequenceEqual(second.Unless.Select(Rules.Bare));

    private void Check(string claim, bool holds, object subject) =>
        tally.Check(claim, holds, holds ? "" : $"{subject}, read as {forecast.Scenario} ({forecast.OtherReadings.Joined()})", view);

    private bool IsExcused(bool isShared)
    {
        bool isExcused = !view.IsTraced && !isShared;
        if (isExcused)
        {
            tally.Count(Claims.OnlyInPlain);
        }

        return isExcused;
    }

    private void CheckWhatIsAskedFor()
    {
        bool WasInForce(Send send) =>
            view.Stages.Exists(stage =>
                stage.Scenario.Sends.Any(other => IsSame(send, other) && other.After.Max(stage.TimeOf) >= stage.Since)
            );
        bool IsJudged(Send send) => !IsExcused(view.Present.Scenario.Sends.Any(other => IsSame(send, other)) && WasInForce(send));
        foreach (Send send in forecast.MessagesDue.Select(due => due.Timed.Send).Where(IsJudged))
        {
            // A take-over ends what was owed before it, but only one that can be known.
            bool isOwed = unsent.Any(owed =>
                owed.Notice.Send.Message == send.Message
                && view.Stands(owed.Stage, owed.Notice)
                && (owed.Notice.Closes >= view.Present.Since || !view.IsTraced)
            );
            Check(Claims.DueIsOwed, isOwed, send);
        }

        foreach (Send send in forecast.MessagesMissed.Select(missed => missed.Send).Where(IsJudged))
        {
            Check(Claims.MissedWasOwed, unsent.Any(owed => owed.Notice.Send.Message.Code == send.Message.Code), send);
        }
    }

    private void CheckWhatIsOwed()
    {
        bool IsOwed(Stage stage, Notice notice) => notice.OwedFrom <= Math.Min(view.Now, stage.Until) && !view.SharesARow(stage, notice);
        foreach ((Stage stage, Notice notice) in unsent.Where(owed => IsOwed(owed.Stage, owed.Notice)))
        {
            Send send = notice.Send;
            bool isDue = forecast.MessagesDue.Any(due => due.Timed.Message == send.Message);
            if (stage != view.Present || notice.CauseEnds <= view.Now)
            {
                if (view.Keeping == Keeping.Named && !send.IsOptional && notice.CauseEnds > notice.Closes && notice.Closes <= stage.Until)
                {
                    Check(Claims.LapsedIsListed, isDue || forecast.MessagesMissed.Any(missed => missed.Message == send.Message), send);
                }
            }
            else if (view.Keeping == Keeping.Named)
            {
                Check(Claims.OwedIsDue, isDue, send);
            }
            else if (!IsExcused(IsShown(notice)))
            {
                bool isUncertain = !isDue && forecast.MessagesUncertain.Any(doubt => doubt.Timed.Message == send.Message);
                Check(Claims.OwedIsAskedFor, isDue || isUncertain, send);
                if (isUncertain && view.IsTraced)
                {
                    Check(
                        Claims.UncertainHasRival,
                        view.MayHaveFallenBack || view.MayHaveBeenCutShort || view.Rivals.Any(rival => MayDiffer(send, rival)),
                        send
                    );
                }
            }
        }
    }

    /// <summary>Whether the scenario shown has the same send, at a time when it was in force, and the same order of items.</summary>
    private bool IsShown(Notice notice) =>
        forecast.Scenario.Sends.Any(other => IsSame(notice.Send, other))
        && forecast.TakeOvers.All(step => step.Time.ToInstant().ToUnixTimeMilliseconds() <= notice.Closes)
        && !view.DropsAWait;

    /// <summary>Whether another scenario lacks the send, or may give it another text.</summary>
    private bool MayDiffer(Send send, Scenario rival) =>
        send.Values.Any(value => value.Value is Moment { Item: not null })
        || !rival.Sends.Any(other => IsSame(send, other) && other.Values.SequenceEqual(send.Values));

    private void CheckDeadline(ForecastDeadline said)
    {
        Deadline line = said.Deadline;
        (Stage Stage, Deadline Deadline)[] truth = view.Namesakes(line, out bool isSame);

        // Safety and a miss that is still ahead rest on the ranges of the scenario shown, and a met deadline on its order.
        bool restsOnScenario = said.State == DeadlineState.Met ? view.DropsAWait : !said.HasPassed;
        if (IsExcused(isSame && !restsOnScenario))
        {
            return;
        }

        if (said.State == DeadlineState.Lost)
        {
            Check(Claims.LostIsLost, truth.Any(real => real.Stage.Misses(real.Deadline)), line);
        }
        else if (truth.Length > 0 && said.State == DeadlineState.Met)
        {
            Check(Claims.MetIsMet, truth.Any(real => IsMet(real.Stage, real.Deadline)), line);
        }
        else if (
            truth.Length > 0
            && !truth.Any(real => real.Stage.Upstream(real.Deadline.Subject.Item).Any(run => view.IsHidden(real.Stage, run)))
        )
        {
            Check(Claims.SafeHolds, truth.Any(real => !real.Stage.Misses(real.Deadline)), line);
        }
    }

    private bool IsMet(Stage stage, Deadline deadline) =>
        !stage.Misses(deadline) && stage.TimeOf(deadline.Subject) - deadline.Subject.Offset <= view.Now;
}
