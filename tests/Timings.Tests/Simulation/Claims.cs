namespace Timings.Tests.Simulation;

/// <summary>What the simulation counts.</summary>
internal static class Claims
{
    public const string Views = "views";
    public const string AfterTakeOver = "views after a take-over";
    public const string AfterTwoTakeOvers = "views after two or more take-overs";
    public const string UntracedBranch = "views of a branch without a trace";
    public const string UntracedDelay = "views of an empty journal, or of a delay without a trace";
    public const string OnlyInPlain = "without a trace: said of a line that the true scenario lacks or has otherwise";
    public const string NoPriceGuessed = "no threshold is taken as reached that was not";
    public const string CauseIsTrue = "an incident with a cause that every reading has did happen";
    public const string PathIsRead = "audit: the path of a compliant day is among the readings";
    public const string BareNames = "views with a bare name that several items have";
    public const string DueIsOwed = "a due message is owed";
    public const string MissedWasOwed = "a missed message was owed";
    public const string OwedIsAskedFor = "full journal: an owed message is due or uncertain";
    public const string UncertainHasRival = "full journal: an owed message is uncertain only if another scenario fits";
    public const string OwedIsDue = "named scenario: an owed message is due";
    public const string LapsedIsListed = "named scenario: an owed message whose cause has gone is listed";
    public const string MetIsMet = "a met deadline is met";
    public const string LostIsLost = "a lost deadline is lost";
    public const string SafeHolds = "a safe deadline holds within its ranges";
    public const string CellIsRight = "a table deadline is met or lost as said";
    public const string RegionOnlyNarrows = "a region changes no conclusion";
    public const string CompliantIsClean = "audit: a compliant day has no findings";
    public const string TakeOverIsClean = "audit: a compliant take-over day has only its missed deadlines";
    public const string MissIsTrue = "audit: a reported miss is one";
    public const string MissIsFound = "audit: a journal that names its scenarios shows the miss behind a take-over";
}
