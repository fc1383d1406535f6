using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Documents.Figures.Sketching;

/// <summary>Pieces of a figure's text description.</summary>
internal static class Descriptions
{
    extension(Caption caption)
    {
        public string Text => PlainMaths.From(caption.Tex);
    }

    extension(Language language)
    {
        /// <summary>"Marked: suction lift hs = 3 m; stroke L.", from the quantities that are present.</summary>
        /// <param name="marks">Each quantity, with the catalogue's key for what it is.</param>
        public string Marked(params IEnumerable<(string Key, Measure? Measure)> marks) => language.Listing("figure.marked",
            marks.Where(mark => mark.Measure is not null).Select(mark => language.Say(mark.Key, ("value", mark.Measure!.Caption.Text))));

        public string Values(string key, IEnumerable<Measure> measures) =>
            language.Listing(key, measures.Select(measure => measure.Caption.Text));

        /// <summary>The entry with its {list} filled in; empty where there is nothing to list.</summary>
        public string Listing(string key, IEnumerable<string> items) =>
            string.Join("; ", items) is { Length: > 0 } list ? language.Say(key, ("list", list)) : "";
    }
}
