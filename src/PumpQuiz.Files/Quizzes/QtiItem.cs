using System.Xml.Linq;

namespace PumpQuiz.Files.Quizzes;

/// <summary>One part of one variant as a QTI 1.2 item. It repeats the statement, since Canvas has one answer box to a question.</summary>
internal static class QtiItem
{
    public static readonly XNamespace Qti = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2";

    private const string Response = "response1";

    public static XElement Number(string id, string title, QuizVariant variant, NumberQuizPart part, CanvasUnit unit)
    {
        var (low, high) = unit.Range(part);
        var box = Element("render_fib", new XAttribute("fibtype", "Decimal"), Element("response_label", Ident("answer1")));
        return Item(
            id,
            title,
            "numerical_question",
            variant,
            part,
            $"<p>{unit.Request}</p>",
            Input("response_str", box),
            Test("vargte", low),
            Test("varlte", high));
    }

    public static XElement Choice(string id, string title, QuizVariant variant, ChoiceQuizPart part)
    {
        var labels = part.Options.Select((option, index) => Element("response_label", Ident($"{id}_{index + 1}"), Material(option)));
        var input = Input("response_lid", Element("render_choice", labels));
        return Item(id, title, "multiple_choice_question", variant, part, "", input, Test("varequal", $"{id}_{part.Correct + 1}"));
    }

    public static XElement Element(string name, params object[] content) => new(Qti + name, content);

    private static XElement Item(
        string id,
        string title,
        string type,
        QuizVariant variant,
        QuizPart part,
        string request,
        XElement input,
        params XElement[] right) => Element(
        "item",
        Ident(id),
        new XAttribute("title", QuizXml.Legal(title)),
        Element("itemmetadata", Element("qtimetadata", Field("question_type", type), Field("points_possible", part.Marks))),
        Element("presentation", Material($"{variant.Statement.Html}<p>{part.Prompt}</p>{request}"), input),
        Element(
            "resprocessing",
            Element(
                "outcomes",
                Element("decvar", Attributes(("varname", "SCORE"), ("vartype", "Decimal"), ("minvalue", "0"), ("maxvalue", "100")))),
            Condition(
                "Yes",
                [Element("other")],
                Element("displayfeedback", Attributes(("feedbacktype", "Response"), ("linkrefid", "general_fb")))),
            Condition("No", right, Element("setvar", Attributes(("varname", "SCORE"), ("action", "Set")), 100))),
        Element("itemfeedback", Ident("general_fb"), Element("flow_mat", Material(variant.Solution.Html))));

    private static XElement Condition(string goOn, XElement[] tests, XElement action) =>
        Element("respcondition", new XAttribute("continue", goOn), Element("conditionvar", [.. tests]), action);

    private static XElement Input(string name, XElement control) =>
        Element(name, Ident(Response), new XAttribute("rcardinality", "Single"), control);

    private static XElement Test(string name, string value) => Element(name, new XAttribute("respident", Response), value);

    private static XElement Field(string label, object entry) =>
        Element("qtimetadatafield", Element("fieldlabel", label), Element("fieldentry", entry));

    private static XElement Material(string html) => Element(
        "material",
        Element("mattext", new XAttribute("texttype", "text/html"), QuizXml.Legal(QuizImage.Locate(html, "%24IMS-CC-FILEBASE%24/images"))));

    private static XAttribute Ident(string id) => new("ident", id);

    private static List<XAttribute> Attributes(params (string Name, string Value)[] pairs) =>
        [.. pairs.Select(pair => new XAttribute(pair.Name, pair.Value))];
}
