using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Binds the guarantees. A revision may move a limit, and no scenario or incident can.</summary>
internal sealed class GuaranteeBinder
{
    private readonly Scope scope;
    private readonly List<GuaranteeStatement> statements = [];

    public GuaranteeBinder(Scope scope)
    {
        this.scope = scope;
        var guarantees = new SymbolTable<Guarantee>(scope, "guarantee");
        foreach (GuaranteeStatement statement in scope.Statements<GuaranteeStatement>())
        {
            bool areKnown =
                statement.Items.Count(item => AliasBinder.IsDeclared(scope, item, NameKind.Moment, "step or event"))
                == statement.Items.Count;
            var guarantee = new Guarantee(scope.Procedure)
            {
                Items = [.. statement.Items.Select(item => item.Written)],
                Regions = scope.RegionsOf(statement),
            };
            if (areKnown && guarantees.Declare(statement.Name, scope.Named(guarantee, statement)))
            {
                statements.Add(statement);
            }

            LimitException.ThrowIfOver(statements.Count, Limits.MarketRules, statement.Span, "guarantees");
        }

        scope.Procedure.Guarantees = guarantees.Values.ToValueList();
    }

    /// <summary>Gives an edition's guarantees their limits. One whose limit cannot be read is left out.</summary>
    public void SetLimits(Procedure edition, ValueBinder values)
    {
        bool HasLimit(Guarantee guarantee, int index)
        {
            Reference? limit = values.Fixed(statements[index].Limit, "the limit of a guarantee", "a deadline can count from a step");
            (guarantee.Limit, guarantee.Assumed) = (
                limit?.Moment ?? default,
                Assumption.Join(statements[index].AssumedReason, limit?.Assumed)
            );
            return limit is not null;
        }

        edition.Guarantees = edition.Guarantees.Where(HasLimit).ToValueList();
    }
}
