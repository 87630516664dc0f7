namespace Timings.LanguageServer.Protocol;

// The parts of LSP 3.17's requests and notifications that the server reads.

/// <summary>A line from 0, and a column from 0 in UTF-16 units.</summary>
internal readonly record struct Position(int Line, int Character);
