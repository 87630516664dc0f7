using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>A declaration, and its name where it is declared.</summary>
internal sealed record Symbol<T>(NameSyntax Name, T Value)
{
    public bool IsUsed { get; set; }
}
