namespace Timings.Tables.Cells;

/// <summary>Reads the words of a state column.</summary>
internal static class WrittenState
{
    /// <summary>In the order of <see cref="RowState"/>.</summary>
    private static readonly Dictionary<string, int> States = Words.Numbered(
        "ok okay pass passed valid active accepted confirmed approved late delayed ontime early sent submitted received gültig aktiv gesendet verspätet actif valide envoyé verzonden inviato enviado valido valida attivo attiva geldig",
        "start started starts starting begin began begun running inprogress ongoing gestartet beginn begonnen läuft début démarré commencé encours gestart inizio iniziato avviato inicio iniciado",
        """
        end ended ends done complete completed finish finished success succeeded successful published republished closed ende beendet fertig erledigt
        abgeschlossen veröffentlicht fin terminé fini publié klaar gereed voltooid fine completato concluso terminado completado finalizado
        """,
        "retry retried restart restarted rerun neustart wiederholt relancé herstart riavviato reiniciado",
        """
        withdrawn withdraw cancelled canceled revoked retracted recalled rejected deleted void invalid inactive expired failed fail nok ko failure error killed timeout timedout aborted rolledback
        zurückgezogen storniert widerrufen annulliert abgebrochen abgelehnt fehlgeschlagen ungültig annulé annulée annulés retiré retirée retirés rejeté échec
        ingetrokken geannuleerd mislukt annullato annullata ritirato ritirata revocato revocata
        anulado anulada cancelado cancelada retirado retirada wycofany anulowany zrušeno visszavonva
        """,
        "plan planned forecast pending scheduled expected todo notstarted notsent notdone skipped queued draft geplant ausstehend prévu gepland previsto pendiente"
    );

    private static readonly string[] Yes = Words.List(
        "yes y true ja j wahr oui vrai waar si sì vero verdadero sim tak ano igen kyllä jah taip da evet да так ναι 是 はい"
    );
    private static readonly string[] No = Words.List(
        "no n false nein falsch non faux nee onwaar falso não nie ne nem ei nej nei nu hayır нет не ні όχι 否 いいえ"
    );

    public static RowState? Read(string cell) =>
        cell.Length <= 40 && States.TryGetValue(Words.Key(cell), out int state) ? (RowState)state : null;

    /// <summary>Whether a cell says yes or no: in a word, with a tick or a cross, as 1 or 0, or as a share that is or is not whole.</summary>
    public static bool? Answer(string cell) =>
        cell.TrimEnd('\ufe0f') switch
        {
            "✓" or "✔" or "☑" or "✅" or "√" or "☒" or "x" or "X" or "[x]" or "[X]" or "1" => true,
            "✗" or "✘" or "✖" or "×" or "❌" or "☐" or "[ ]" or "0" => false,
            [>= '0' and <= '9', .., '%'] => cell.StartsWith("100", StringComparison.Ordinal),
            { Length: > 12 } => null,
            _ when Yes.Contains(Words.Key(cell)) => true,
            _ => No.Contains(Words.Key(cell)) ? false : null,
        };

    /// <summary>What yes means under a heading such as "Done?", "Cancelled" or "exit code", or null where that is not clear.</summary>
    public static RowState? AskedBy(string heading) =>
        string.Concat(Words.Of(heading).Except(["is", "has", "was", "percent", "pct", "state", "status"])) switch
        {
            "exit" or "exitcode" or "returncode" or "rc" => RowState.Withdrawn,
            "ok" or "valid" or "active" or "sent" or "gultig" or "aktiv" or "progress" => RowState.Ended,
            "skipped" or "pending" => RowState.Pending,
            "end" or "ende" or "fin" or "fine" => null,
            var word => Read(word) is (RowState.Ended or RowState.Withdrawn) and var state ? state : null,
        };

    /// <summary>Whether a note says, among other words, that something was taken back.</summary>
    public static bool MentionsWithdrawal(string note)
    {
        string[] words = Words.Of(note);
        return words.Any(word => Read(word) == RowState.Withdrawn)
            && !words.Any(word => word is "not" or "never" or "nicht" or "pas" or "niet" or "non");
    }
}
