namespace Timings.Released.Tests;

/// <summary>The guard itself: what it lets through, and what it stops.</summary>
public class CorrectionTests
{
    [Theory]
    [InlineData("{'a':1}", "{'b':2,'a':1}", "")]
    [InlineData("{'a':1}", "{'a':'1'}", "a")]
    [InlineData("{'a':null}", "{}", "a")]
    [InlineData("{'a':[{'b':1}]}", "{'a':[{'b':2}]}", "a[0].b")]
    [InlineData("{'a':[1,2]}", "{'a':[2,1]}", "a[0] a[1]")]
    [InlineData("{'a':[1,2,3]}", "{'a':[1,3]}", "a[1]")]
    [InlineData("{'a':[1,3]}", "{'a':[1,2,3]}", "a[+1]")]
    [InlineData("{'diagnostics':[]}", "{'diagnostics':[{'severity':'note'}]}", "")]
    [InlineData("{'diagnostics':[]}", "{'diagnostics':[{'severity':'warning'}]}", "diagnostics[+0]")]
    [InlineData("{'diagnostics':[{'severity':'error'}]}", "{'diagnostics':[{'severity':'note'}]}", "diagnostics[0]")]
    [InlineData("{'diagnostics':[{'severity':'note','code':'A'}]}", "{'diagnostics':[{'severity':'note','code':'B'}]}", "diagnostics[0]")]
    [InlineData(
        "{'diagnostics':[{'severity':'note','code':'A'}]}",
        "{'diagnostics':[{'severity':'note','code':'B'},{'severity':'note','code':'A'}]}",
        ""
    )]
    [InlineData("{'results':[{'level':'note','ruleId':'A','b':1}]}", "{'results':[{'level':'note','ruleId':'A','b':2}]}", "results[0].b")]
    [InlineData("{'findings':[]}", "{'findings':[{'severity':'note'}]}", "findings[+0]")]
    public void Only_new_fields_and_notes_need_no_correction(string released, string today, string paths) =>
        Assert.Equal(paths, string.Join(" ", new Corrections("[]").Judge("x", Json(released), Json(today)).Unnamed.Select(c => c.Path)));

    [Theory]
    [InlineData("{'a':2}", 0, 0)]
    [InlineData("{'a':1}", 0, 1)]
    [InlineData("{'a':3}", 1, 1)]
    [InlineData("{}", 1, 1)]
    public void A_correction_allows_its_right_value_and_is_stale_otherwise(string today, int unnamed, int stale)
    {
        var corrections = new Corrections("""[{"wrong":"One short.","changes":[{"answer":"x","path":"a","was":1,"now":2}]}]""");
        (Change[] Unnamed, Change[] Stale) verdict = corrections.Judge("x", Json("{'a':1}"), Json(today));
        Assert.Equal((unnamed, stale), (verdict.Unnamed.Length, verdict.Stale.Length));
    }

    [Theory]
    [InlineData("{'a':['1 new','2 new'],'b':'old'}", "", 0)]
    [InlineData("{'a':['1 new','3 new'],'b':'old'}", "a[1]", 0)]
    [InlineData("{'a':['1 new','2 new'],'b':'new'}", "b", 0)]
    [InlineData("{'a':['1 new',2],'b':'old'}", "a[1]", 0)]
    [InlineData("{'a':['1 old','2 old'],'b':'old'}", "", 1)]
    public void One_correction_replaces_a_fragment_at_every_index_and_allows_nothing_else(string today, string unnamed, int stale)
    {
        var corrections = new Corrections(
            """[{"wrong":"A word.","changes":[{"answer":"x","path":"a[*]","was":"old","now":"new","fragment":true}]}]"""
        );
        (Change[] Unnamed, Change[] Stale) verdict = corrections.Judge("x", Json("{'a':['1 old','2 old'],'b':'old'}"), Json(today));
        Assert.Equal((unnamed, stale), (string.Join(" ", verdict.Unnamed.Select(change => change.Path)), verdict.Stale.Length));
    }

    [Fact]
    public void What_a_failure_prints_can_be_pasted_into_the_list()
    {
        JsonNode released = Json("{'a':null,'b':[1,2],'c':[],'d':'é'}");
        JsonNode today = Json("{'b':[2],'c':[{'e':1}],'d':null}");
        Change[] printed = new Corrections("[]").Judge("x", released, today).Unnamed;
        var pasted = new Corrections($$"""[{"wrong":"All of it.","changes":[{{string.Join(",", printed.AsEnumerable())}},]}]""");
        (Change[] unnamed, Change[] stale) = pasted.Judge("x", released, today);
        Assert.Equal((4, 0, 0), (printed.Length, unnamed.Length, stale.Length));
    }

    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Each_listed_correction_says_what_was_wrong_in_an_answer_that_exists(string version)
    {
        Release release = Release.Of(version);
        foreach (Correction correction in release.Corrections.All)
        {
            Assert.NotEmpty(correction.Wrong.Trim());
            Assert.NotEmpty(correction.Changes);
            Assert.Empty(correction.Changes.Select(change => change.Answer).Except(release.Names("answers")));
        }
    }

    private static JsonNode Json(string text) => JsonNode.Parse(text.Replace('\'', '"'))!;
}
