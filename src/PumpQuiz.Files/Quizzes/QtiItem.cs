using System.Xml.Linq;
using PumpQuiz.Core.Languages;

namespace PumpQuiz.Files.Quizzes;

/// <summary>One part of one variant as a QTI 1.2 item. It repeats the statement, since a Canvas question has one part.</summary>
internal sealed class QtiItem(string id, string title, QuizVariant variant, int position, Language language)
{
    public static readonly XNamespace Qti = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2";

    private const string Response = "response1";
    private const string Feedback = "general_fb";

    private readonly QuizPart part = variant.Parts[position];

    public static XElement Element(string name, params object[] content) => new(Qti + name, content);

    /// <param name="units">What to ask for in place of each unit.</param>
    public XElement ToXml(Dictionary<string, CanvasUnit> units) => part switch
    {
        NumberQuizPart number => Number(number, units[number.Unit]),
        ChoiceQuizPart choice => Choice(choice),
        _ => Match((MatchQuizPart)part),
    };

    private XElement Number(NumberQuizPart number, CanvasUnit unit)
    {
        var (low, high) = unit.Range(number);
        var box = Element("render_fib", Set("fibtype", "Decimal"), Element("response_label", Set("ident", "answer1")));
        var input = Element("response_str", Set("ident", Response), Set("rcardinality", "Single"), box);
        return Item("numerical_question", $"<p>{unit.Request(language)}</p>", [input], [Right(Test("vargte", low), Test("varlte", high))]);
    }

    private XElement Choice(ChoiceQuizPart choice)
    {
        var labels = choice.Options.Select((option, index) =>
            Element("response_label", Set("ident", OptionId(0, index)), Html(QuizXml.Lettered(option, index))));
        var cardinality = Set("rcardinality", choice.Several ? "Multiple" : "Single");
        var input = Element("response_lid", Set("ident", Response), cardinality, Element("render_choice", labels));
        var ticks = choice.Options.Select((_, index) =>
            choice.Right.Contains(index) ? Test("varequal", OptionId(0, index)) : Element("not", Test("varequal", OptionId(0, index))));
        return choice.Several
            ? Item("multiple_answers_question", "", [input], [Right(Element("and", ticks))])
            : Item("multiple_choice_question", "", [input], [Right(Test("varequal", OptionId(0, choice.Right[0])))]);
    }

    // Canvas's own matching question takes no maths on its right-hand side. [item1] in the text becomes a drop-down list.
    private XElement Match(MatchQuizPart match)
    {
        var blanks = match.Items.Select((_, item) => $"item{item + 1}").ToList();
        var inputs = blanks.Select((blank, item) => Element(
            "response_lid",
            Set("ident", $"response_{blank}"),
            Plain(blank),
            Element("render_choice", match.Options.Select((_, index) =>
                Element("response_label", Set("ident", OptionId(item, index)), Plain(QuizXml.OptionLetter(index)))))));
        var scoring = blanks.Select((blank, item) => Element(
            "respcondition",
            Element("conditionvar", Test("varequal", OptionId(item, match.Right[item]), $"response_{blank}")),
            Score("Add", Math.Round(100.0 / blanks.Count, 2))));
        return Item("multiple_dropdowns_question", QuizXml.MatchingLists(match, item => $"[{blanks[item]}]"), [.. inputs], [.. scoring]);
    }

    private XElement Item(string type, string request, List<XElement> inputs, List<XElement> scoring)
    {
        var score = Element("decvar", Set("varname", "SCORE"), Set("vartype", "Decimal"), Set("minvalue", "0"), Set("maxvalue", "100"));
        var alwaysShowSolution = Element(
            "respcondition",
            Set("continue", "Yes"),
            Element("conditionvar", Element("other")),
            Element("displayfeedback", Set("feedbacktype", "Response"), Set("linkrefid", Feedback)));
        return Element(
            "item",
            Set("ident", id),
            Set("title", QuizXml.Legal(title)),
            Element("itemmetadata", Element("qtimetadata", Field("question_type", type), Field("points_possible", part.Marks))),
            Element("presentation", Html(variant.Statement.Html + Prompts() + request), inputs),
            Element("resprocessing", Element("outcomes", score), alwaysShowSolution, scoring),
            Element("itemfeedback", Set("ident", Feedback), Element("flow_mat", Html(variant.Solution.Html))));
    }

    // A prompt can lean on those before it, as in "Find its size when the wheel stops".
    private string Prompts()
    {
        var lines = variant.Parts.Take(position + 1).Select((asked, i) => $"<div>{QuizXml.PartLetter(i, variant)}{asked.Prompt}</div>")
            .ToList();
        var onlyThis = $"<p><strong>{QuizXml.Say(language, "quiz.only-this-part")}</strong></p>";
        return position == 0 ? $"<div>{part.Prompt}</div>" : string.Concat(lines[..^1]) + onlyThis + lines[^1];
    }

    private string OptionId(int item, int option) => $"{id}_{item + 1}_{option + 1}";

    private static XElement Right(params object[] tests) =>
        Element("respcondition", Set("continue", "No"), Element("conditionvar", tests), Score("Set", 100));

    private static XElement Score(string action, double share) => Element("setvar", Set("varname", "SCORE"), Set("action", action), share);

    private static XElement Test(string name, string value, string response = Response) => Element(name, Set("respident", response), value);

    private static XElement Field(string label, object entry) =>
        Element("qtimetadatafield", Element("fieldlabel", label), Element("fieldentry", entry));

    private static XElement Html(string html) => Material("text/html", QuizImage.Locate(html, "%24IMS-CC-FILEBASE%24/images"));

    private static XElement Plain(string text) => Material("text/plain", text);

    private static XElement Material(string type, string text) =>
        Element("material", Element("mattext", Set("texttype", type), QuizXml.Legal(text)));

    private static XAttribute Set(string name, string value) => new(name, value);
}
