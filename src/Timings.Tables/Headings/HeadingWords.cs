using Timings.Tables.Cells;

namespace Timings.Tables.Headings;

/// <summary>The headings that are known, in the languages of the coupled markets. Earlier words outrank later ones.</summary>
internal static class HeadingWords
{
    /// <summary>In a heading of several words, the role that comes first here decides: "Task duration" is a duration.</summary>
    private static readonly (Role Role, string Words)[] Lists =
    [
        (
            Role.Note,
            """
            note notes remark remarks comment comments info details reason source who owner responsible resource resources operator author user
            sentby doneby enteredby assignedto notiz notizen bemerkung bemerkungen anmerkung kommentar hinweis wer verantwortlich remarque remarques commentaire
            commentaires qui responsable opmerking opmerkingen wie nota notas commento commenti comentario comentarios observaciones uwagi poznámka megjegyzés opomba
            """
        ),
        (
            Role.Predecessor,
            """
            predecessor predecessors after depends dependson dependency dependencies waitsfor follows requires prerequisite prerequisites blockedby vorgänger
            abhängigkeit prédécesseur prédécesseurs antécédents voorganger voorgangers predecessore predecessori predecesora predecesoras poprzedniki
            """
        ),
        (
            Role.Duration,
            "duration takes length elapsed resolution dauer durée duur durata duración duração varighet varaktighet varighed kesto czastrwania trvání időtartam trajanje"
        ),
        (Role.Price, "price preis prix prijs prezzo precio preço pris hinta cena ár preț"),
        (
            Role.Mw,
            "mw quantity volume capacity megawatt megawatts qty power menge leistung kapazität quantité puissance hoeveelheid vermogen quantità cantidad quantidade ilość množství mennyiség"
        ),
        (
            Role.Zone,
            "zone timezone tz utcoffset zeitzone fuseau fuseauhoraire tijdzone fuso fusoorario fusohorário zonahoraria huso tidszon tidssone tidszone aikavyöhyke strefa strefaczasowa időzóna"
        ),
        (Role.State, "state status outcome zustand état statut toestand stato estado stan stav állapot tila"),
        (
            Role.Direction,
            "direction side buysell richtung sens richting direzione dirección sentido kierunek směr irány outarea inarea fromarea toarea fromzone tozone area biddingzone"
        ),
        (Role.Version, "version revision rev versie versione versión versão wersja verze verzió versio"),
        (Role.Border, "border corridor interconnector grenze frontière grens confine frontiera frontera fronteira granica hranice határ"),
        (Role.Quarter, "quarter quarterhour qh viertelstunde quart quartdheure kwartier quarto cuarto kwadrans čtvrthodina negyedóra"),
        (Role.StartDate, "startdate"),
        (Role.EndDate, "enddate expiry expires expiration"),
        (Role.PeriodEnd, "periodend"),
        (
            Role.Start,
            "start from starts started starting begin begins beginning opens opening since beginn anfang von ab début aanvang van vanaf inizio dal dalle inicio desde comienzo początek od začátek kezdés kezdet začetek alku"
        ),
        (
            Role.End,
            "end to ends ended ending until till finish finished stop stopped completed closes closing ende bis fin einde eind tot fine al alle hasta fim koniec konec vége befejezés slut slutt loppu"
        ),
        (Role.Latest, "latest deadline due spätestens frist échéance uiterlijk scadenza"),
        (Role.Period, "period position mtu interval slot isp ptu product periode zeitraum intervall produkt periodo período okres perioda"),
        (Role.Hour, "hour stunde heure uur ora hora godzina hodina timme tunti ura"),
        (Role.Delivery, "delivery liefertag lieferdatum lieferung livraison levering leveringsdag consegna entrega"),
        (
            Role.Time,
            "time timestamp datetime actual when times timing at earliest clock zeit uhrzeit zeitpunkt zeitstempel horaire horodatage tijd tijdstip orario horario czas čas idő időpont tid tidpunkt tidspunkt klokkeslett aika kellonaika ts"
        ),
        (Role.Date, "date day weekday datum tag wochentag jour dag data giorno fecha día dzień den nap dato päivä päivämäärä pvm"),
        (
            Role.Participant,
            "participant bidder trader company member teilnehmer bieter firma soumissionnaire deelnemer bieder partecipante operatore participante uczestnik účastník résztvevő"
        ),
        (Role.Id, "id no nr number ref wbs nummer numéro"),
        (
            Role.Item,
            """
            item activity activities title task action step event milestone process what name aktivität tätigkeit vorgang aufgabe schritt ereignis activité tâche étape
            événement activiteit taak stap gebeurtenis attività evento actividad tarea atividade czynność zadanie zdarzenie činnost událost tevékenység esemény
            aktivitet händelse hendelse tapahtuma dogodek message code description beschreibung bezeichnung omschrijving descrizione descripción opis nom naam nome nombre phase fase stage job subject msg
            """
        ),
        (Role.Currency, "currency währung devise valuta moneda"),
        (Role.Unknown, "asis tobe"),
    ];

    private static readonly HashSet<string> Fillers =
    [
        .. Words.List(
            "of the in by de d du di der la le local bid valid validity trading gültig gebot real recorded requested offered names log"
        ),
    ];

    private static readonly string[] ActualWords = Words.List(
        "actual actuals actually real ist tatsächlich tatsächliche tatsächlicher réel réelle réalisé werkelijk werkelijke effettivo effettiva reale"
    );

    private static readonly string[] PlanWords = Words.List(
        "plan planned expected scheduled target baseline estimated forecast limit deadline due soll geplant geplante geplanter prévu prévue gepland geplande previsto prevista"
    );

    private static readonly Dictionary<string, Meaning> Meanings = Index();

    /// <summary>Whether a heading says that its column holds what happened, as against the plan.</summary>
    public static bool IsActual(string heading) =>
        Words.Of(heading.Replace("IST", "", StringComparison.Ordinal)).SelectMany(Halves).Any(ActualWords.Contains);

    public static bool IsPlan(string heading) => Words.Of(heading).SelectMany(Halves).Any(PlanWords.Contains) && !IsActual(heading);

    /// <summary>Whether a heading says that its times are those at which the rows were written down.</summary>
    public static bool IsOfEntry(string heading) =>
        Words.Of(heading).Any(word => word is "logged" or "entered" or "created" or "submitted");

    public static Meaning Of(string[] words)
    {
        if (Meanings.TryGetValue(string.Concat(words), out Meaning? whole))
        {
            return whole;
        }

        string[] parts = [.. words.SelectMany(Halves).Where(word => !Fillers.Contains(word) && !ActualWords.Contains(word))];
        parts = parts.Length == 0 && words.Any(ActualWords.Contains) ? ["actual"] : parts;
        Meaning[] known = [.. parts.Select(Meanings.GetValueOrDefault).OfType<Meaning>()];
        if (known.Length == 0)
        {
            return words is ["by"] ? Meanings["note"] : Meaning.None;
        }

        bool Has(Role role) => known.Any(meaning => meaning.Role == role);
        Role first = Lists.First(list => Has(list.Role)).Role;
        int rank =
            known.Length < parts.Length ? Meaning.Guess : known.Where(meaning => meaning.Role == first).Min(meaning => meaning.Rank) + 1;
        bool isOfDate = Has(Role.Date) && !Has(Role.Time) && !Has(Role.Hour);
        return first switch
        {
            Role.Start when isOfDate => new Meaning(Role.StartDate, rank),
            Role.End when isOfDate => new Meaning(Role.EndDate, rank),
            _ => new Meaning(first, rank),
        };
    }

    /// <summary>A compound of two known words, such as Startzeit, as those two.</summary>
    private static string[] Halves(string word)
    {
        bool IsKnown(string half) => Meanings.ContainsKey(half) || Fillers.Contains(half) || half is "ist" or "soll" or "plan";

        for (int cut = 3; cut <= word.Length - 3 && !Meanings.ContainsKey(word); cut++)
        {
            if ((IsKnown(word[..cut]) || IsKnown(word[..cut].TrimEnd('s'))) && IsKnown(word[cut..]))
            {
                return [IsKnown(word[..cut]) ? word[..cut] : word[..cut].TrimEnd('s'), word[cut..]];
            }
        }

        return [word];
    }

    private static Dictionary<string, Meaning> Index()
    {
        var meanings = new Dictionary<string, Meaning>();
        foreach ((Role role, string words) in Lists)
        {
            foreach ((int place, string word) in Words.List(words).Index())
            {
                meanings.TryAdd(word, new Meaning(role, 2 * place));
            }
        }

        return meanings;
    }
}
