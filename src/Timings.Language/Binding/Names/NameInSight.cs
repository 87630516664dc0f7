using Timings.Language.Syntax;

namespace Timings.Language;

/// <summary>A declaration that the lines of a block can name.</summary>
/// <param name="Name">Its name, where it is declared.</param>
/// <param name="Full">That name after all its qualifiers.</param>
internal sealed record NameInSight(NameSyntax Name, string Full);
