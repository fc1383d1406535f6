using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Documents.Figures.Sketching;

/// <summary>Pieces of a figure's text description.</summary>
internal static class Descriptions
{
    extension(Caption caption)
    {
        public string Text => PlainMaths.From(caption.Tex);
    }

    /// <summary>" Marked: suction lift hs = 3 m; flow Q.", from the quantities that are present.</summary>
    public static string Marked(params IEnumerable<(string Role, Measure? Measure)> marks) =>
        Sentence("Marked", marks.Where(mark => mark.Measure is not null).Select(mark => $"{mark.Role} {mark.Measure!.Caption.Text}"));

    public static string Values(string heading, IEnumerable<Measure> measures) =>
        Sentence(heading, measures.Select(measure => measure.Caption.Text));

    private static string Sentence(string heading, IEnumerable<string> items) =>
        string.Join("; ", items) is { Length: > 0 } list ? $" {heading}: {list}." : "";
}
