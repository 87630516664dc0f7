using System.Globalization;
using System.IO.Compression;
using System.Xml;
using Timings.Tables.Rows;

namespace Timings.Tables.Workbooks;

/// <summary>Reads an .xlsx package as streams of XML. Its owner's view counts, so it must know what is hidden and what has no value.</summary>
internal sealed class Workbook
{
    private readonly ZipArchive package;
    private readonly TableFile file;

    private Workbook(ZipArchive package, TableFile file) => (this.package, this.file, Budget) = (package, file, new WorkbookBudget(file));

    public WorkbookBudget Budget { get; }

    public List<CellText> SharedTexts { get; } = [];

    /// <summary>The number format of each cell style.</summary>
    public List<CellFormat> Formats { get; } = [];

    /// <summary>The cell styles whose font is struck through.</summary>
    public HashSet<int> StruckStyles { get; } = [];

    /// <summary>Whether its writer asks for all formulas to be worked out, as one does that cannot do so itself.</summary>
    public bool AsksForCalculation { get; private set; }

    /// <summary>The date whose number is 0.</summary>
    public LocalDate Epoch { get; private set; } = new(1899, 12, 30);

    /// <summary>The sheet that the file names, or else all worksheets in order, hidden ones last.</summary>
    /// <exception cref="TableException">The bytes are no workbook, it is past a limit, or there is no such sheet.</exception>
    public static List<Sheet> Read(TableFile file)
    {
        try
        {
            using var package = new ZipArchive(new MemoryStream(file.Bytes));
            return package.GetEntry("mimetype") is null
                ? new Workbook(package, file).Sheets()
                : throw file.Unreadable("it is an OpenDocument file, such as .ods; save it as .xlsx or CSV");
        }
        catch (Exception problem)
            when (problem
                    is InvalidDataException
                        or XmlException
                        or FormatException
                        or OverflowException
                        or IOException
                        or NotSupportedException
            )
        {
            throw file.Unreadable("it is damaged, or not an .xlsx workbook; save it as .xlsx or CSV");
        }
    }

    public static bool IsSet(string? flag) => flag is "1" or "true";

    public static int Whole(string? number) =>
        int.Parse(number is null or "" ? "0" : number, NumberStyles.None, CultureInfo.InvariantCulture);

    /// <summary>The reader at each element of a part in turn.</summary>
    public IEnumerable<XmlReader> Elements(string path)
    {
        ZipArchiveEntry part = Entry(path) ?? throw new InvalidDataException($"There is no part {path}.");
        Budget.AddPart(part.Length);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            MaxCharactersInDocument = part.Length + 1,
            IgnoreComments = true,
            CloseInput = true,
        };
        using var xml = XmlReader.Create(part.Open(), settings);
        while (xml.Read())
        {
            if (xml.Depth > 64)
            {
                throw new InvalidDataException("The elements are nested too deeply.");
            }

            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    private static string? RelationId(XmlReader xml) =>
        xml.GetAttribute("id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
        ?? xml.GetAttribute("id", "http://purl.oclc.org/ooxml/officeDocument/relationships");

    private List<Sheet> Sheets()
    {
        string main = PartsOf("").Find(part => part.Kind == "officeDocument")?.Path ?? "xl/workbook.xml";
        List<Part> parts = PartsOf(main);
        List<Tab> tabs = Tabs(main, parts);
        if (file.Sheet is { } wanted)
        {
            tabs =
            [
                tabs.Find(tab => Names.Same(tab.Name, wanted)) ?? throw Known.Unknown(wanted, "sheet", tabs.ConvertAll(tab => tab.Name)),
            ];
        }

        // Some writers leave out the relations of these two parts, so their usual places count too.
        if (PathOf(parts, "sharedStrings") is { } texts)
        {
            foreach (XmlReader xml in Elements(texts).Where(xml => xml.LocalName == "si"))
            {
                Budget.AddCells(1);
                SharedTexts.Add(CellText.Read(xml));
            }
        }

        if (PathOf(parts, "styles") is { } styles)
        {
            ReadFormats(styles);
        }

        return [.. tabs.OrderBy(tab => tab.IsHidden).Select(tab => new Worksheet(this).Read(tab.Path, tab.Name, tab.IsHidden))];
    }

    private string? PathOf(List<Part> parts, string kind) =>
        parts.Find(part => part.Kind == kind)?.Path ?? package.GetEntry($"xl/{kind}.xml")?.FullName;

    private ZipArchiveEntry? Entry(string path) =>
        package.Entries.FirstOrDefault(entry => Names.Same(Uri.UnescapeDataString(entry.FullName).Replace('\\', '/').TrimStart('/'), path));

    /// <summary>The parts that one part refers to. The package itself has the empty path.</summary>
    private List<Part> PartsOf(string source)
    {
        int name = source.LastIndexOf('/') + 1;
        string relations = $"{source[..name]}_rels/{source[name..]}.rels";
        Part PartAt(XmlReader xml)
        {
            var target = new Uri(new Uri($"part://package/{source}"), xml.GetAttribute("Target")?.Replace('\\', '/'));
            return new Part(
                xml.GetAttribute("Id"),
                xml.GetAttribute("Type")?.Split('/')[^1] ?? "",
                Uri.UnescapeDataString(target.AbsolutePath[1..])
            );
        }

        static bool IsInner(XmlReader xml) => xml.LocalName == "Relationship" && xml.GetAttribute("TargetMode") != "External";
        return source.Length == 0 && Entry(relations) is null ? [] : [.. Elements(relations).Where(IsInner).Select(PartAt)];
    }

    private List<Tab> Tabs(string main, List<Part> parts)
    {
        ILookup<string?, Part> worksheets = parts.Where(part => part.Kind == "worksheet").ToLookup(part => part.Id);
        var tabs = new List<Tab>();
        foreach (XmlReader xml in Elements(main))
        {
            AsksForCalculation |= xml.LocalName == "calcPr" && IsSet(xml.GetAttribute("fullCalcOnLoad"));
            if (xml.LocalName == "workbookPr" && IsSet(xml.GetAttribute("date1904")))
            {
                Epoch = new LocalDate(1904, 1, 1);
            }
            else if (xml.LocalName == "sheet" && worksheets[RelationId(xml)].FirstOrDefault() is { } part)
            {
                Budget.AddRow();
                tabs.Add(new Tab(xml.GetAttribute("name") ?? "", part.Path, xml.GetAttribute("state") is "hidden" or "veryHidden"));
            }
        }

        return tabs;
    }

    private void ReadFormats(string path)
    {
        var own = new Dictionary<int, CellFormat>();
        List<bool> struckFonts = [];
        string section = "";
        foreach (XmlReader xml in Elements(path))
        {
            Budget.AddCells(1);
            section = xml.Depth == 1 ? xml.LocalName : section;
            if (section == "numFmts" && xml.LocalName == "numFmt")
            {
                own[Whole(xml.GetAttribute("numFmtId"))] = new CellFormat(xml.GetAttribute("formatCode") ?? "");
            }
            else if (section == "fonts" && xml.LocalName == "font")
            {
                struckFonts.Add(false);
            }
            else if (section == "fonts" && xml.LocalName == "strike" && struckFonts.Count > 0)
            {
                struckFonts[^1] = IsSet(xml.GetAttribute("val") ?? "1");
            }
            else if (section == "cellXfs" && xml.LocalName == "xf")
            {
                int id = Whole(xml.GetAttribute("numFmtId"));
                StruckStyles.UnionWith(struckFonts.ElementAtOrDefault(Whole(xml.GetAttribute("fontId"))) ? [Formats.Count] : []);
                Formats.Add(own[id] = own.GetValueOrDefault(id) ?? CellFormat.BuiltIn(id));
            }
        }
    }

    private sealed record Part(string? Id, string Kind, string Path);

    private sealed record Tab(string Name, string Path, bool IsHidden);
}
