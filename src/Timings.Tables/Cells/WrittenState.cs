namespace Timings.Tables.Cells;

/// <summary>Reads the words of a state column.</summary>
internal static class WrittenState
{
    /// <summary>In the order of <see cref="RowState"/>.</summary>
    private static readonly Dictionary<string, int> States = Words.Numbered(
        "ok okay yes true valid active accepted confirmed approved late delayed ontime early sent submitted received gültig aktiv gesendet verspätet ja oui actif valide envoyé verzonden inviato enviado valido valida attivo attiva geldig",
        "start started starts starting begin began begun running inprogress ongoing gestartet beginn begonnen läuft début démarré commencé encours gestart inizio iniziato avviato inicio iniciado",
        """
        end ended ends done complete completed finish finished success succeeded successful published republished closed ende beendet fertig erledigt
        abgeschlossen veröffentlicht fin terminé fini publié klaar gereed voltooid fine completato concluso terminado completado finalizado
        """,
        "retry retried restart restarted rerun neustart wiederholt relancé herstart riavviato reiniciado",
        """
        withdrawn withdraw cancelled canceled revoked retracted recalled rejected deleted void invalid inactive expired failed aborted rolledback
        zurückgezogen storniert widerrufen annulliert abgebrochen abgelehnt fehlgeschlagen ungültig annulé annulée annulés retiré retirée retirés rejeté échec
        ingetrokken geannuleerd mislukt annullato annullata ritirato ritirata revocato revocata
        anulado anulada cancelado cancelada retirado retirada wycofany anulowany zrušeno visszavonva
        """,
        "planned pending scheduled expected todo notstarted notsent notdone skipped draft no false geplant ausstehend nein prévu non gepland previsto pendiente"
    );

    public static RowState? Read(string cell) =>
        cell.Length <= 40 && States.TryGetValue(Words.Key(cell), out int state) ? (RowState)state : null;

    /// <summary>A cell without letters or digits says nothing.</summary>
    /// <exception cref="TableException">The word is not known.</exception>
    public static RowState Need(string cell, string heading) =>
        cell.Trim('-').Length == 0
            ? RowState.Stands
            : Read(cell)
                ?? throw new TableException(
                    $"the state '{cell}' is not known, and may change what the row means; write ok, started, ended or withdrawn, or add --column \"{heading}=note\""
                );

    /// <summary>Whether a note says, among other words, that something was taken back.</summary>
    public static bool MentionsWithdrawal(string note)
    {
        string[] words = Words.Of(note);
        return words.Any(word => Read(word) == RowState.Withdrawn)
            && !words.Any(word => word is "not" or "never" or "nicht" or "pas" or "niet" or "non");
    }
}
