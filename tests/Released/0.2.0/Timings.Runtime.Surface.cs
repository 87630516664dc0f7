// The public and protected declarations of Timings.Runtime.dll 0.2.0.0, printed from its metadata. Records appear as classes and structs.
#nullable enable
#pragma warning disable CS8765 // The compiler wrote Equals(object) of a record struct without annotations.
[assembly: System.Reflection.AssemblyVersion("0.2.0.0")]

namespace Timings.Runtime
{
    public sealed class CheckedSpec
    {
        internal CheckedSpec() => throw null!;
        public static Timings.Runtime.CheckedSpec Load(string path) => throw null!;
        public static Timings.Runtime.CheckedSpec Parse(string text, string fileName) => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.Runtime.SpecDiagnostic> Diagnostics { get => throw null!; }
        public bool HasErrors { get => throw null!; }
        public Timings.Procedure Procedure { get => throw null!; }
    }
    public sealed class SpecDiagnostic : System.IEquatable<Timings.Runtime.SpecDiagnostic>
    {
        internal SpecDiagnostic() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.Runtime.SpecDiagnostic? left, Timings.Runtime.SpecDiagnostic? right) => throw null!;
        public static bool operator ==(Timings.Runtime.SpecDiagnostic? left, Timings.Runtime.SpecDiagnostic? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.Runtime.SpecDiagnostic? other) => throw null!;
        public string Code { get => throw null!; }
        public Timings.Runtime.SpecSeverity Severity { get => throw null!; }
        public Timings.SourceLocation Location { get => throw null!; }
        public string Message { get => throw null!; }
    }
    public enum SpecSeverity
    {
        Note = 0,
        Warning = 1,
        Error = 2,
    }
}
