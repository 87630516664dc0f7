using static Timings.Specs.Mrc;

namespace Timings.Specs.Tests;

public class MrcMarketTests
{
    private const string NordicInner = "DK1-DK2 DK1-NO2 DK2-SE4 NO1-SE3 FI-SE1 EE-LV LV-LT ";

    [Theory]
    [InlineData("FR", 1500, "EUR", "2021-06-01", "SecondAuction")]
    [InlineData("FR", 1499.99, "EUR", "2021-06-01", "")]
    [InlineData("AT", -150, "eur", "2021-06-01", "SecondAuction")]
    [InlineData("NL", -149.99, "EUR", "2021-06-01", "")]
    [InlineData("GB2", 1500, "GBP", "2021-06-01", "SecondAuction")]
    [InlineData("GB", -150, "GBP", "2021-06-01", "SecondAuction")]
    [InlineData("DK1", 3000, "EUR", "2021-01-15", "")]
    [InlineData("FI", 2999, "EUR", "2021-01-15", "")]
    [InlineData("FI", 3000, "EUR", "2020-11-30", "")]
    [InlineData("FI", 3000, "EUR", "2020-12-01", "Curtailment")]
    [InlineData("FI", 3000, "EUR", "2021-02-28", "Curtailment")]
    [InlineData("FI", 3000, "EUR", "2024-02-29", "")]
    [InlineData("SE3", 3000, "EUR", "2020-11-15", "")]
    [InlineData("SE3", 3000, "EUR", "2020-11-16", "Curtailment")]
    [InlineData("SE1", 3000, "EUR", "2021-01-01", "Curtailment")]
    [InlineData("SE4", 3000, "EUR", "2021-03-15", "Curtailment")]
    [InlineData("SE4", 3000, "EUR", "2021-03-16", "")]
    public void Thresholds_by_area_and_season(string area, double price, string currency, string day, string triggered) =>
        Assert.Equal(
            triggered,
            Mrc.Procedure.ThresholdsReached(Clocks.Date(day), [new(Regions.Named(area), (decimal)price, currency)])
                .Select(hit => hit.Triggers)
                .Joined()
        );

    [Theory]
    [InlineData("GB1", "EUR")]
    [InlineData("FR", "GBP")]
    public void Euros_and_pounds_are_never_compared(string area, string currency) =>
        Assert.Throws<ArgumentException>(() => Mrc.Procedure.ThresholdsReached(Printed.Day, [new(Regions.Named(area), 10, currency)]));

    [Theory]
    [InlineData("Delay", "DelayedSecondAuction")]
    [InlineData("BordersDecoupled", "BorderLeaves+Delay+SecondAuction")]
    [InlineData("SecondAuction", "")]
    [InlineData("PartialDecoupling", "")]
    [InlineData("PartialNordic", "")]
    [InlineData("PartialCwe", "CweSecondAuction")]
    [InlineData("PartialGb", "")]
    [InlineData("PartialLocal", "PartialDecoupling+PartialCwe+PartialGb+CweSecondAuction")]
    [InlineData("FullDecoupling", "FullSecondAuction")]
    [InlineData("FullSecondAuction", "")]
    public void A_second_auction_comes_once_and_not_in_the_coupling_after_12_40(string current, string triggered) =>
        Assert.Equal(
            triggered,
            Scenarios.Named(current).ThresholdsReached(Printed.Day, [new(Regions.DE, 2000, "EUR")]).Select(hit => hit.Triggers).Joined()
        );

    /// <summary>The "removed" columns. The last two rows add what EPEX's and Nord Pool's own rows remove: OMIE and DK1-NL. FR-GB1A goes with the last French hub.</summary>
    [Theory]
    [InlineData(
        "EpexCwe",
        "EPEX_FR EPEX_BE EPEX_NL EPEX_AT EPEX_DE OMIE_ES OMIE_PT",
        "DK1-DE FR-ES IT-FR IT-AT AT-SI NL-GB2 FR-GB1 NO2-NL"
    )]
    [InlineData("EpexGb", "EPEX_GB", "NL-GB2 GB1-GB2 ROI-GB2 NI-GB2")]
    [InlineData(
        "EpexNordic",
        "EPEX_Nordic EMCO_Nordic EMCO_Baltic",
        NordicInner + "DK1-DE DK1-NL DK2-DE NO2-NL SE4-DE PL-SE4 PL-LT PLA-PL SE4-LT EE-FI"
    )]
    [InlineData(
        "NordPoolNordic",
        "EPEX_Nordic EMCO_Nordic EMCO_Baltic",
        NordicInner + "DK1-DE DK1-NL DK2-DE NO2-NL SE4-DE PL-SE4 PL-LT PLA-PL SE4-LT EE-FI"
    )]
    [InlineData("Semopx", "SEMOpx_ROI SEMOpx_NI", "ROI-GB2 NI-GB2")]
    [InlineData("Gme", "GME_IT", "AT-IT FR-IT AT-SI SI-HR")]
    [InlineData("Exaa", "EXAA_AT EXAA_DE", "")]
    [InlineData("Cropex", "CROPEX_HR", "SI-HR")]
    [InlineData("NordPoolCwe", "EMCO_FR EMCO_BE EMCO_NL EMCO_AT EMCO_DE", "DK2-DE SE4-DE DK1-NL")]
    [InlineData("NordPoolGb", "EMCO_GB", "FR-GB1 GB1-GB2 BE-GB1")]
    [InlineData("Omie", "OMIE_ES OMIE_PT", "FR-ES")]
    [InlineData("Tge", "TGE_PL", "PLA-PL")]
    [InlineData("Tge Omie", "OMIE_ES OMIE_PT TGE_PL", "PLA-PL FR-ES")]
    [InlineData("EpexCwe NordPoolCwe", AllCweHubs, AllCweBorders)]
    [InlineData("Exaa NordPoolCwe EpexCwe", AllCweHubs, AllCweBorders)]
    public void What_a_decoupling_removes(string exchanges, string hubs, string borders)
    {
        DecouplingImpact impact = Mrc.Coupling.Without(exchanges.Split(' ').Select(Parties.Named));
        Assert.Equal(hubs, impact.RemovedHubs.Joined());
        Assert.Equal(
            Printed.Borders(borders.Split(' ', StringSplitOptions.RemoveEmptyEntries)),
            Printed.Borders(impact.RemovedBorders.Select(border => border.Name))
        );
        Assert.Equal(Borders.Except(impact.RemovedBorders), impact.CoupledBorders);
    }

    private const string AllCweHubs =
        "EPEX_FR EPEX_BE EPEX_NL EPEX_AT EPEX_DE EMCO_FR EMCO_BE EMCO_NL EMCO_AT EMCO_DE EXAA_AT EXAA_DE OMIE_ES OMIE_PT";
    private const string AllCweBorders =
        "FR-BE NL-DE BE-NL FR-DE DE-AT DK1-DE AT-IT FR-IT AT-SI FR-ES NO2-NL BE-GB1 NL-GB2 FR-GB1 DK2-DE SE4-DE DK1-NL FR-GB1A";

    [Fact]
    public void Each_border_has_its_fallback()
    {
        Assert.Equal(("CableOwner", "IntradayMarket", ""), (Borders.SE4_DE.Fallback, Borders.NL_GB2.Fallback, Borders.PLA_PL.Fallback));
        Assert.Equal(
            Printed.Borders(
                "FR-DE FR-BE DE-AT BE-NL DE-NL DK1-DE DK2-DE DK1-NL FR-ES FR-GB1 NO2-NL AT-IT FR-IT AT-SI BE-GB1 IT-SI SI-HR".Split(' ')
            ),
            Printed.Borders(
                Borders
                    .Where(border => border.Fallback == "ShadowAuction" && border.FallbackBy.Single() == Parties.JAO)
                    .Select(border => border.Name)
            )
        );
    }

    [Fact]
    public void The_inner_borders_that_the_document_does_not_list_are_marked() =>
        Assert.Equal(NordicInner.Trim(), Borders.Where(border => border.IsAssumed).Joined());

    [Fact]
    public void A_Nordic_border_cannot_leave_alone()
    {
        Assert.Equal([Borders.SE4_DE], Mrc.Coupling.Without([], [Borders.SE4_DE]).RemovedBorders);
        Assert.Contains("never split", Assert.Throws<ArgumentException>(() => Mrc.Coupling.Without([], [Borders.DK1_DK2])).Message);
    }

    /// <summary>Easter Sunday 2021 was 4 April. Maundy Thursday and General Prayer Day, 30 April, miss the quorum.</summary>
    [Theory]
    [InlineData("2021-03-12", "2021-03-11")]
    [InlineData("2021-03-15", "2021-03-12")]
    [InlineData("2021-03-13", "2021-03-06")]
    [InlineData("2021-03-14", "2021-03-07")]
    [InlineData("2021-04-01", "2021-03-31")]
    [InlineData("2021-04-02", "2021-03-28")]
    [InlineData("2021-04-05", "2021-04-04")]
    [InlineData("2021-04-06", "2021-04-01")]
    [InlineData("2021-05-01", "2021-04-25")]
    [InlineData("2021-01-04", "2020-12-31")]
    public void Reference_days(string delivery, string reference) =>
        Assert.Equal(Clocks.Date(reference), Calendars.Nordic.ReferenceDay(Clocks.Date(delivery)));

    [Fact]
    public void The_holidays_of_2021() =>
        Assert.Equal(
            "1/1 2/4 5/4 1/5 13/5 24/12 25/12 26/12",
            string.Join(
                " ",
                Enumerable
                    .Range(0, 365)
                    .Select(new LocalDate(2021, 1, 1).PlusDays)
                    .Where(day => Calendars.Nordic.KindOf(day) == DayKind.Holiday)
                    .Select(day => $"{day.Day}/{day.Month}")
            )
        );
}
