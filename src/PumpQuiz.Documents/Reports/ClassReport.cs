using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Html;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Reports;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents;

/// <summary>The lecturer's report on a marked class. It names students and copied answers, so it is not for the class to see.</summary>
public sealed class ClassReport
{
    private readonly Press press;
    private readonly Document document;

    /// <param name="notes">Sentences to stand at the top, such as whose marks a new key changed.</param>
    /// <exception cref="BadInputException">The lecturer's template fails.</exception>
    public ClassReport(Press press, ClassReview review, string title, string? course = null, IEnumerable<string>? notes = null)
    {
        var facts = ReportModel.Of(review);
        facts["title"] = title;
        facts["course"] = string.IsNullOrWhiteSpace(course) ? null : course;
        facts["notes"] = TemplateModel.ListOf(notes ?? []);
        (this.press, document) = (press, press.Compose("report.sbn", facts, $"{title} · Class report · For the lecturer only"));
    }

    public Printout Print() => press.Print(document, new Place("the class report"));

    /// <summary>A whole page that asks for no other file. A server should send <see cref="HtmlPage.Policy"/> with it.</summary>
    public string ToHtml() => HtmlPage.Of(document);
}
