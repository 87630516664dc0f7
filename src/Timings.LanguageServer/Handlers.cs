using StreamJsonRpc;
using Timings.LanguageServer.Documents;
using Timings.LanguageServer.Features;

namespace Timings.LanguageServer;

/// <summary>Routes each message about a document to its feature.</summary>
internal sealed class Handlers(Lifecycle lifecycle, Workspace workspace)
{
    private Workspace Workspace
    {
        get
        {
            lifecycle.RequireServing();
            return workspace;
        }
    }

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void DidOpen(OpenParams notice) => Workspace.Open(notice.TextDocument);

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void DidChange(ChangeParams notice) => Workspace.Change(notice.TextDocument, notice.ContentChanges);

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void DidSave(DocumentParams notice) => Workspace.Save(notice.TextDocument.Uri);

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void DidClose(DocumentParams notice) => Workspace.Close(notice.TextDocument.Uri);

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Task<Hover?> Hover(PositionParams request, CancellationToken cancellation) =>
        Answer(
            request.TextDocument,
            analysis => Hovers.At(analysis, analysis.Positions.Offset(request.Position), lifecycle.Client, cancellation),
            cancellation
        );

    [JsonRpcMethod("textDocument/inlayHint", UseSingleObjectParameterDeserialization = true)]
    public Task<InlayHint[]?> InlayHints(RangeParams request, CancellationToken cancellation) =>
        Answer(request.TextDocument, analysis => Hints.In(analysis, request.Range), cancellation, Coverage.OwnPaths);

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public Task<CompletionItem[]?> Completion(PositionParams request, CancellationToken cancellation) =>
        Answer(
            request.TextDocument,
            analysis => Completions.At(analysis, analysis.Positions.Offset(request.Position)),
            cancellation,
            Coverage.OwnPaths
        );

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public Task<Location?> Definition(PositionParams request, CancellationToken cancellation) =>
        Answer(
            request.TextDocument,
            analysis => Navigation.Definition(analysis, analysis.Positions.Offset(request.Position)),
            cancellation,
            Coverage.OwnPaths
        );

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public Task<Location[]?> References(ReferenceParams request, CancellationToken cancellation) =>
        Answer(
            request.TextDocument,
            analysis =>
                Navigation.References(
                    analysis,
                    analysis.Positions.Offset(request.Position),
                    request.Context?.IncludeDeclaration ?? true,
                    cancellation
                ),
            cancellation
        );

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public Task<Range?> PrepareRename(PositionParams request, CancellationToken cancellation) =>
        Answer(request.TextDocument, analysis => Renaming.Prepare(analysis, analysis.Positions.Offset(request.Position)), cancellation);

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public Task<WorkspaceEdit?> Rename(RenameParams request, CancellationToken cancellation) =>
        Answer(
            request.TextDocument,
            analysis => Renaming.Rename(analysis, analysis.Positions.Offset(request.Position), request.NewName, cancellation),
            cancellation
        );

    [JsonRpcMethod("textDocument/documentSymbol", UseSingleObjectParameterDeserialization = true)]
    public Task<object?> DocumentSymbols(DocumentParams request, CancellationToken cancellation) =>
        Answer<object>(
            request.TextDocument,
            analysis => lifecycle.Client.NestsSymbols ? Outline.Of(analysis, lifecycle.Client) : Outline.Flat(analysis, lifecycle.Client),
            cancellation,
            Coverage.OwnPaths
        );

    [JsonRpcMethod("textDocument/foldingRange", UseSingleObjectParameterDeserialization = true)]
    public Task<FoldingRange[]?> FoldingRanges(DocumentParams request, CancellationToken cancellation) =>
        Answer(request.TextDocument, analysis => Folding.Of(analysis.Compilation.Syntax), cancellation, Coverage.OwnPaths);

    [JsonRpcMethod("textDocument/formatting", UseSingleObjectParameterDeserialization = true)]
    public Task<TextEdit[]?> Formatting(DocumentParams request, CancellationToken cancellation) =>
        Answer(request.TextDocument, analysis => Reformatting.Of(analysis), cancellation, Coverage.OwnPaths);

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public Task<CodeAction[]?> CodeActions(CodeActionParams request, CancellationToken cancellation) =>
        Answer(
            request.TextDocument,
            analysis => QuickFixes.In(analysis, request.Range, request.Context?.Only, lifecycle.Client),
            cancellation
        );

    /// <summary>Answers from the text as it is now, whatever is typed meanwhile. A document that is not open has no answers.</summary>
    private async Task<T?> Answer<T>(
        DocumentId document,
        Func<Analysis, T> feature,
        CancellationToken cancellation,
        Coverage needs = Coverage.AllPaths
    )
    {
        if (Workspace.Find(document.Uri) is not { } version)
        {
            return default;
        }

        Analysis analysis = await version.AnalysisAsync(needs, cancellation).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        return feature(analysis);
    }
}
