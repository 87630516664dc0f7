using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads the clauses of steps, events and <c>change</c>.</summary>
internal sealed class ItemBinder(Scope scope, Site site, ValueBinder values)
{
    /// <summary>Holds the place of a line that could not be read, so that the item below it is not reported too.</summary>
    public ItemDraft Unreadable(BadStatement line) =>
        new(
            line,
            site.OriginOf(line),
            new LineName(
                line.Keyword is not null && line.Words.Count > 0 ? line.Words[0] : FormattableString.Invariant($"#{line.Span.Start}")
            ),
            line.Span,
            ItemKind.Step
        )
        {
            IsBroken = true,
        };

    public ItemDraft Bind(ItemStatement statement, ItemDraft? above, string phase)
    {
        NameSyntax name = statement.Name;
        TimeStatement? time = values.TimeCalled(name.Text);
        if (time is not null)
        {
            (NameSyntax first, NameSyntax second) = time.Span.Start < name.Span.Start ? (time.Name, name) : (name, time.Name);
            scope.Errors.Duplicate(second.Span, second.Text, first == name ? "step or event" : "time", first.Span);
        }

        bool followsAbove = above is not null && !statement.Clauses.Has(Clauses.At) && !statement.Clauses.Has(Clauses.After);
        Reference[] implied = followsAbove ? [new Reference(Moment.EndOf(above!.Name), null)] : [];
        ItemDraft item = Read(statement).Declare(statement.Kind, site.OriginOf(statement), site.Declare(name), phase, implied);
        IReadOnlyList<Region>? regions = site.Narrow(item.Regions);
        return ReferenceEquals(regions, item.Regions) ? item : item with { Regions = regions ?? item.Regions, IsSkipped = regions is null };
    }

    /// <summary>The clauses of a <c>change</c>. An <c>in</c> that is left with no area changes nothing.</summary>
    public ItemClauses Change(ChangeStatement statement) =>
        Read(statement) is var clauses && clauses.Regions is { Count: > 0 } regions
            ? clauses with
            {
                Regions = site.Narrow(regions),
            }
            : clauses;

    private ItemClauses Read(NamedStatement statement)
    {
        Clauses clauses = statement.Clauses;
        DurationSyntax? duration = clauses.One<DurationSyntax>(Clauses.Takes);
        Clause? pin = clauses.Find(Clauses.At);
        WrittenDuration? takes = duration is null ? null : values.Takes(statement.Name.Text, duration);
        WrittenStart? at = pin is null ? null : values.Start(pin, "write 'after' to wait for it");
        bool isBroken = (duration is not null && takes is null) || (pin is not null && at is null);
        return new ItemClauses(statement)
        {
            Takes = takes,
            At = at,
            After = Waits(clauses, Clauses.After, ref isBroken),
            NotBefore = Waits(clauses, Clauses.NotBefore, ref isBroken),
            Until = Waits(clauses, Clauses.Until, ref isBroken),
            Unless = clauses.Has(Clauses.Unless) ? SendBinder.Unless(clauses, values) : null,
            Regions = clauses.Has(Clauses.In) ? scope.RegionsOf(clauses) : null,
            Parties = Used(scope.Parties, clauses, Clauses.By),
            Resources = Used(scope.Resources, clauses, Clauses.Uses),
            IsBroken = isBroken,
        };
    }

    private static IReadOnlyList<T>? Used<T>(SymbolTable<T> table, Clauses clauses, string keyword)
        where T : class => clauses.Has(keyword) ? table.UseAll(clauses.Many<NameSyntax>(keyword)) : null;

    private Reference[]? Waits(Clauses clauses, string keyword, ref bool isBroken)
    {
        MomentSyntax[] moments = clauses.Many<MomentSyntax>(keyword);
        if (moments.Length == 0)
        {
            return null;
        }

        var waits = new Reference[moments.Length];
        for (int i = 0; i < waits.Length; i++)
        {
            Reference? wait = values.Moment(
                moments[i],
                keyword == Clauses.After ? ValueBinder.Allowing.Ranges : ValueBinder.Allowing.Nothing
            );
            isBroken |= wait is null;
            waits[i] = wait ?? new Reference(default, null);
        }

        return waits;
    }
}
