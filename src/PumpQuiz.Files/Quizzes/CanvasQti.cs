using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Files.Tables;
using static PumpQuiz.Files.Quizzes.QtiItem;

namespace PumpQuiz.Files.Quizzes;

/// <summary>Writes a QTI 1.2 package for Canvas: a question group for each part, holding that part of each variant.</summary>
public static class CanvasQti
{
    private const string Related = "associatedcontent/imscc_xmlv1p1/learning-application-resource";

    private static readonly XNamespace Package = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1";
    private static readonly XNamespace Canvas = "http://canvas.instructure.com/xsd/cccv1p0";

    public static void Write(Stream output, Quiz quiz, Diagnostics diagnostics)
    {
        quiz = quiz with { Pools = [.. quiz.Pools.Select(pool => Alike(pool, diagnostics))] };

        // Canvas overwrites whatever it imported earlier under the same identifier.
        var content =
            string.Concat(quiz.Pools.SelectMany(pool => pool.Variants).Select(variant => variant.Statement.Html).Prepend(quiz.Title));
        var id = "pumpquiz_" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content)))[..24];
        var images =
            quiz.Pools.SelectMany(pool => pool.Variants).SelectMany(variant => variant.Statement.Images.Concat(variant.Solution.Images))
            .DistinctBy(image => image.Name).ToList();

        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        Add(zip, "imsmanifest.xml", Manifest(id, images).WriteTo);
        Add(zip, $"{id}/assessment_meta.xml", Settings(id, quiz).WriteTo);
        Add(zip, $"{id}/{id}.xml", xml => WriteAssessment(xml, id, quiz, diagnostics));
        foreach (var image in images)
        {
            using var file = zip.CreateEntry($"images/{image.Name}").Open();
            file.Write(image.Bytes);
        }
    }

    // All the questions of a group have the same points.
    private static QuizPool Alike(QuizPool pool, Diagnostics diagnostics)
    {
        var marks = pool.Variants[0].Parts.Select(part => part.Marks);
        List<QuizVariant> alike = [.. pool.Variants.Where(variant => variant.Parts.Select(part => part.Marks).SequenceEqual(marks))];
        if (alike.Count < pool.Variants.Count)
        {
            diagnostics.Warning(
                new Place("Canvas"),
                $"{MessageText.Quote(pool.Title)} leaves out the problems whose parts have other marks than its first");
        }

        return pool with { Variants = alike };
    }

    private static void Add(ZipArchive zip, string path, Action<XmlWriter> write)
    {
        using var file = zip.CreateEntry(path).Open();
        using var xml = QuizXml.Open(file);
        write(xml);
    }

    private static XElement Manifest(string id, List<QuizImage> images) => new(
        Package + "manifest",
        new XAttribute("identifier", $"{id}_manifest"),
        new XElement(
            Package + "metadata", new XElement(Package + "schema", "IMS Content"), new XElement(Package + "schemaversion", "1.1.3")),
        new XElement(Package + "organizations"),
        new XElement(
            Package + "resources",
            Resource(
                id,
                "imsqti_xmlv1p2",
                $"{id}/{id}.xml",
                new XElement(Package + "dependency", new XAttribute("identifierref", $"{id}_meta"))),
            Resource($"{id}_meta", Related, $"{id}/assessment_meta.xml"),
            images.Select(
                image => Resource($"image_{Path.GetFileNameWithoutExtension(image.Name)}", "webcontent", $"images/{image.Name}"))));

    private static XElement Resource(string id, string type, string path, XElement? dependency = null) => new(
        Package + "resource",
        new XAttribute("identifier", id),
        new XAttribute("type", type),
        dependency is null ? new XAttribute("href", path) : null,
        new XElement(Package + "file", new XAttribute("href", path)),
        dependency);

    // The feedback is the worked solution, so it stays hidden until the lecturer chooses to show it.
    private static XElement Settings(string id, Quiz quiz) => new(
        Canvas + "quiz",
        new XAttribute("identifier", id),
        new XElement(Canvas + "title", QuizXml.Legal(quiz.Title)),
        new XElement(Canvas + "description", QuizXml.Legal(quiz.Instructions)),
        new XElement(Canvas + "quiz_type", "assignment"),
        new XElement(Canvas + "points_possible", Math.Round(quiz.Pools.Sum(pool => pool.Variants[0].Parts.Sum(part => part.Marks)), 6)),
        new XElement(Canvas + "shuffle_answers", false),
        new XElement(Canvas + "allowed_attempts", 1),
        new XElement(Canvas + "hide_results", "always"));

    private static void WriteAssessment(XmlWriter xml, string id, Quiz quiz, Diagnostics diagnostics)
    {
        var groups = quiz.Pools.SelectMany((pool, number) =>
            pool.Variants[0].Parts.Select((_, part) => Group($"{id}_{number + 1}_{part + 1}", pool, part, quiz.Language, diagnostics)));
        new XStreamingElement(
            Qti + "questestinterop",
            new XStreamingElement(
                Qti + "assessment",
                new XAttribute("ident", id),
                new XAttribute("title", QuizXml.Legal(quiz.Title)),
                new XStreamingElement(Qti + "section", new XAttribute("ident", "root_section"), groups))).WriteTo(xml);
    }

    private static XElement Group(string id, QuizPool pool, int index, Language language, Diagnostics diagnostics)
    {
        var title = $"{pool.Title} {QuizXml.PartLetter(index, pool.Variants[0])}".TrimEnd();
        var units = pool.Variants.Select(variant => variant.Parts[index]).OfType<NumberQuizPart>()
            .GroupBy(part => part.Unit, part => part.Tolerance)
            .ToDictionary(group => group.Key, group => CanvasUnit.For(group.Key, group));
        foreach (var (own, asked) in units.Where(unit => unit.Value.Factor > 1))
        {
            var unit = asked.PowerOfTen > 0 ? $"units of 1e-{asked.PowerOfTen} {own}".TrimEnd() : asked.Unit;
            diagnostics.Notice(
                new Place("Canvas"), $"{MessageText.Quote(title)} is asked in {unit}, since Canvas keeps only four decimals");
        }

        var points = Element("selection_extension", Element("points_per_item", pool.Variants[0].Parts[index].Marks));
        return Element(
            "section",
            new XAttribute("ident", id),
            new XAttribute("title", QuizXml.Legal(title)),
            Element("selection_ordering", Element("selection", Element("selection_number", 1), points)),
            pool.Variants.Select((variant, number) =>
                new QtiItem($"{id}_{number + 1}", QuizXml.VariantName(title, number), variant, index, language).ToXml(units)));
    }
}
