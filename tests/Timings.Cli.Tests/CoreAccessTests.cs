using System.Reflection;
using System.Reflection.Emit;

namespace Timings.Cli.Tests;

/// <summary>
/// The compiler lets a project see all of another's internals or none, so this reads the compiled code to hold each
/// project to the part of the core that it needs.
/// </summary>
public class CoreAccessTests
{
    private const BindingFlags Own =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly string[] Core = ["Timings", "Timings.Language"];
    private static readonly string[] ForAll =
    [
        "Timings",
        "Timings.Text",
        "Timings.Collections",
        "Timings.Language",
        "Timings.Language.Diagnostics",
    ];

    private static readonly Dictionary<string, string[]> Reach = new()
    {
        ["Timings.Reports"] = ["Timings.Scheduling", "Timings.Paths", "Timings.Language.Syntax"],
        ["Timings.Exports"] = ["Timings.Scheduling", "Timings.Paths"],
        ["Timings.Tables"] = ["Timings.Scheduling", "Timings.Language.Syntax", "Timings.Language.Syntax.Parsing"],
        ["Timings.LanguageServer"] =
        [
            "Timings.Scheduling",
            "Timings.Paths",
            "Timings.Language.Syntax",
            "Timings.Language.Syntax.Parsing",
            "Timings.Language.Formatting",
        ],
        ["Timings.Cli"] = ["Timings.Scheduling", "Timings.Language.Syntax", "Timings.Language.Formatting"],
    };

    private static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    public static TheoryData<string> Projects => [.. Reach.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_calls_only_its_part_of_the_core(string project)
    {
        IEnumerable<string?> reached = Calls(project)
            .Select(call => call.Callee.DeclaringType)
            .Where(type => Core.Contains(type?.Assembly.GetName().Name))
            .Select(type => type!.Namespace);
        Assert.Empty(reached.Except([.. ForAll, .. Reach[project]]));
    }

    [Fact]
    public void Only_what_builds_the_model_sets_its_properties()
    {
        static bool IsModel(Type? type) => type is not null && (type.IsAssignableTo(typeof(Declaration)) || type == typeof(Coupling));
        static bool IsInit(MethodBase setter) => ((MethodInfo)setter).ReturnParameter.GetRequiredCustomModifiers().Length > 0;
        IEnumerable<string?> setters = Core.Concat(Reach.Keys)
            .SelectMany(Calls)
            .Where(call =>
                IsModel(call.Callee.DeclaringType) && call.Callee.Name.StartsWith("set_", StringComparison.Ordinal) && !IsInit(call.Callee)
            )
            .Where(call => !IsModel(call.Caller) && !IsModel(call.Caller.DeclaringType))
            .Select(call => call.Caller.Namespace);
        Assert.Equal(["Timings.CompilerServices", "Timings.Language.Binding", "Timings.Language.Settling"], setters.Distinct().Order());
    }

    private static IEnumerable<(Type Caller, MethodBase Callee)> Calls(string assembly) =>
        from type in Assembly.Load(assembly).GetTypes()
        from method in type.GetMethods(Own).Concat<MethodBase>(type.GetConstructors(Own))
        from token in MethodTokens(method.GetMethodBody()?.GetILAsByteArray() ?? [])
        select (
            type,
            type.Module.ResolveMethod(token, type.GetGenericArguments(), method.IsGenericMethod ? method.GetGenericArguments() : null)!
        );

    private static IEnumerable<int> MethodTokens(byte[] il)
    {
        for (int at = 0; at < il.Length; )
        {
            OpCode code = OpCodesByValue[il[at] == 0xFE ? unchecked((short)(0xFE00 | il[at + 1])) : il[at]];
            at += code.Size;
            if (code.OperandType == OperandType.InlineMethod)
            {
                yield return BitConverter.ToInt32(il, at);
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(il, at)),
                _ => 4,
            };
        }
    }
}
