using System.Text;
using System.Xml;
using Timings.Tables.Rows;

namespace Timings.Tables.Workbooks;

/// <summary>A cell's text, without its phonetic guides and the runs that are struck through.</summary>
/// <param name="All">That text.</param>
/// <param name="InOwnFont">The part of it that is left where the cell's font is struck through.</param>
internal sealed record CellText(string All, string InOwnFont)
{
    /// <summary>Reads the element at the reader, and leaves the reader at that element's end.</summary>
    public static CellText Read(XmlReader xml)
    {
        (StringBuilder all, StringBuilder own) = (new(), new());
        (int depth, bool isText, bool isLeftOut, bool hasFont) = (xml.Depth, xml.LocalName is "v" or "f", false, false);
        for (bool isOpen = !xml.IsEmptyElement; isOpen && xml.Read(); isOpen = xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element;
                (isLeftOut, hasFont) = xml.LocalName switch
                {
                    "r" or "rPh" => (opens && xml.LocalName == "rPh", false),
                    "rPr" => (isLeftOut, true),
                    "strike" when opens => (Workbook.IsSet(xml.GetAttribute("val") ?? "1"), true),
                    _ => (isLeftOut, hasFont),
                };
                isText = opens && !xml.IsEmptyElement && xml.LocalName == "t" && !isLeftOut;
            }
            else if (isText)
            {
                all.Append(xml.Value);
                own.Append(hasFont ? xml.Value : "");
            }
        }

        return new CellText(Clean(all.ToString()), Clean(own.ToString()));
    }

    private static string Clean(string text) =>
        Row.Clean(text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text);
}
