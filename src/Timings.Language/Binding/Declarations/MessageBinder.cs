using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Binds messages, and the parameters in their text.</summary>
internal sealed class MessageBinder(Scope scope)
{
    /// <summary>In the order of <see cref="ParameterType"/>.</summary>
    private static readonly string[] Types = ["time", "date", "duration", "number", "text", "list"];

    private readonly List<Use> uses = [];

    public static void Bind(Scope scope)
    {
        foreach (MessageStatement statement in scope.Statements<MessageStatement>())
        {
            scope.Messages.Declare(statement.Name, new MessageBinder(scope).Bind(statement));
        }

        scope.Procedure.Messages = scope.Messages.Values.ToValueList();
    }

    private Message Bind(MessageStatement statement)
    {
        Message message = scope.Named(new Message { Procedure = scope.Procedure }, statement);
        message.OwnCode = statement.Clauses.One<TextSyntax>(Clauses.Code)?.Value;
        message.From = scope.Parties.UseAll(statement.Clauses.Many<NameSyntax>(Clauses.From));
        message.To = scope.Parties.UseAll(statement.Clauses.Many<NameSyntax>(Clauses.To));
        message.Body =
        [
            .. statement.Children.OfType<BodyStatement>().Select(line => new BodyLine(Template(line.Text), scope.RegionsOf(line))),
        ];
        message.Parameters = uses.GroupBy(use => use.Name, Names.Comparer).Select(Parameter).ToValueList();
        LimitException.ThrowIfOver(
            message.Parameters.Count,
            Limits.Parameters,
            statement.Span,
            "parameters in one message",
            "split the message"
        );
        return message;
    }

    private MessageParameter Parameter(IGrouping<string, Use> group)
    {
        ParameterType? type = group.FirstOrDefault(use => use.Type is not null)?.Type;
        if (type is null)
        {
            scope.Diagnostics.Add(
                Codes.Syntax,
                group.First().Span,
                $"parameter {group.Key} has no type",
                $"write {{{group.Key}: text}}, with {Spell.List(Types, "or")}"
            );
        }

        var parameter = new MessageParameter(group.Key, type ?? ParameterType.Text);
        foreach (Use other in group.Where(use => use.Type is not null && use.Type != type))
        {
            scope.Diagnostics.Add(
                Codes.BadValue,
                other.Span,
                $"parameter {group.Key} is already a {parameter.TypeName}",
                "give this one another name"
            );
        }

        return parameter;
    }

    /// <summary>The line as the library renders it: each parameter as its bare name in braces.</summary>
    private string Template(TextSyntax syntax)
    {
        string text = syntax.Value;
        var template = new System.Text.StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is not ('{' or '}'))
            {
                template.Append(text[i]);
            }
            else if (i + 1 < text.Length && text[i + 1] == text[i])
            {
                template.Append(text[i++], 2);
            }
            else if (text[i] == '{' && text.IndexOf('}', i) is > 0 and var close)
            {
                template.Append(Placeholder(text.Substring(i, close - i + 1), syntax));
                i = close;
            }
            else
            {
                scope.Diagnostics.Add(
                    Codes.Syntax,
                    syntax.Span,
                    $"a {text[i]} in this text has no partner",
                    "write a parameter as {opens: time}, and double a brace that is just text"
                );
            }
        }

        return template.ToString();
    }

    private string Placeholder(string written, TextSyntax line)
    {
        int found = scope.Tree.Source.Text.IndexOf(written, line.Span.Start, line.Span.Length, StringComparison.Ordinal);
        TextSpan span = found < 0 ? line.Span : new TextSpan(found, found + written.Length);
        string[] parts = [.. written.Substring(1, written.Length - 2).Split(':').Select(part => part.Trim())];
        if (parts.Length > 2 || !ValueParser.IsName(parts[0]))
        {
            scope.Diagnostics.Add(
                Codes.Syntax,
                span,
                "this is not a parameter",
                "write a name and a type, such as {opens: time}, or double the braces to keep them as text"
            );
            return "";
        }

        int type = Array.FindIndex(Types, known => Names.Same(known, parts[parts.Length - 1]));
        if (parts.Length == 2 && type < 0)
        {
            scope.Diagnostics.Add(Codes.UnknownName, span, $"there is no type called '{parts[1]}'", Suggestion.Hint(parts[1], Types));
            type = Array.IndexOf(Types, Suggestion.For(parts[1], Types) ?? "text");
        }

        uses.Add(new Use(parts[0], parts.Length == 2 ? (ParameterType)type : null, span));
        return "{" + parts[0] + "}";
    }

    private sealed record Use(string Name, ParameterType? Type, TextSpan Span);
}
