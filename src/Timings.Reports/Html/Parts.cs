using System.Text.Json.Nodes;
using System.Xml.Linq;
using Timings.Collections;

namespace Timings.Reports.Html;

/// <summary>
/// Markup in which whatever repeats is kept once, for parts.js to put together. A part is a text, or a list of the numbers of
/// other parts: an element is its head and its children, and a head is the tag and each attribute's name and value.
/// </summary>
internal sealed class Parts
{
    private const string Reference = "part";

    private readonly JsonArray all = [];
    private readonly Dictionary<object, int> numbers = [];
    private readonly Dictionary<object, int> drawn = [];

    public JsonArray All => all;

    /// <summary>Stands for an element in what is given to <see cref="Add"/>. It is drawn only for the first of equal keys.</summary>
    public XElement Once(object key, Func<XElement> draw)
    {
        if (!drawn.TryGetValue(key, out int number))
        {
            number = drawn[key] = Add(draw());
        }

        var reference = new XElement(Reference);
        reference.AddAnnotation(new Numbered(number));
        return reference;
    }

    /// <summary>The number of the part that an element is.</summary>
    public int Add(XElement element)
    {
        if (element.Annotation<Numbered>() is { } known)
        {
            return known.Number;
        }

        IEnumerable<string> attributes = element.Attributes().SelectMany(attribute => new[] { attribute.Name.LocalName, attribute.Value });
        int head = List([.. attributes.Prepend(element.Name.LocalName).Select(Text)]);
        return List([head, .. element.Nodes().Select(node => node is XElement child ? Add(child) : Text(((XText)node).Value))]);
    }

    private int Text(string text) => NumberOf(text, () => JsonValue.Create(text));

    private int List(int[] members) => NumberOf(new ValueList<int>(members), () => Json.Array(members, member => member));

    private int NumberOf(object content, Func<JsonNode> write)
    {
        if (!numbers.TryGetValue(content, out int number))
        {
            number = numbers[content] = all.Count;
            all.Add(write());
        }

        return number;
    }

    private sealed record Numbered(int Number);
}
