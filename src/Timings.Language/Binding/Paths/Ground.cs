using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>The path that a block is read for, and what the reading asked of it. Another path that gives the same answers shares the reading.</summary>
/// <param name="state">The path so far.</param>
/// <param name="unreached">The areas that have left, and that the block does not reach.</param>
/// <param name="exceptions">The blocks of plain scenarios that are applied between the path and this block.</param>
internal sealed class Ground(PathState state, Narrowing? unreached, IReadOnlyList<ScenarioStatement> exceptions)
{
    private readonly List<Question> asked = [];

    public Narrowing? Unreached => unreached;

    public IReadOnlyList<ScenarioStatement> Exceptions => exceptions;

    /// <summary>The first item that the block inserts before or waits for, and that does not happen.</summary>
    public NameSyntax? Missing { get; set; }

    public Meaning? Find(NameSyntax name)
    {
        Meaning? answer = state.Find(name, unreached);
        if (!asked.Exists(known => known.Name.Kind == name.Kind && known.Name.Written == name.Written))
        {
            asked.Add(new Question(name, answer));
        }

        return answer;
    }

    public bool IsSameOn(PathState other) => asked.TrueForAll(question => other.Find(question.Name, unreached) == question.Answer);

    private sealed record Question(NameSyntax Name, Meaning? Answer);
}
