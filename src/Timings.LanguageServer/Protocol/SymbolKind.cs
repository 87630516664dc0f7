namespace Timings.LanguageServer.Protocol;

internal enum SymbolKind
{
    Module = 2,
    Namespace = 3,
    Class = 5,
    Method = 6,
    Property = 7,
    Field = 8,
    Function = 12,
    Variable = 13,
    Constant = 14,
    String = 15,
    Array = 18,
    Object = 19,
    Event = 24,
    Operator = 25,
}
