using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Documents.Templates;

/// <summary>Sets an author's words and formulas as they are read, and reports what would not print, at its place.</summary>
internal sealed class RenderChecker(FontSet fonts, Diagnostics diagnostics)
{
    public Diagnostics Diagnostics => diagnostics;

    /// <summary>Where some words first stand in a source, or else where it starts.</summary>
    public static Place Find(string words, SourceText source) =>
        source.At(Math.Max(0, source.Value.IndexOf(words, StringComparison.Ordinal)));

    public void Words(string text, SourceText source)
    {
        foreach (var word in text.Split(' ', '\n'))
        {
            Report(fonts.Set(word).Flaw, source, word);
        }
    }

    /// <param name="written">How the formula begins in the source, before any value was put in.</param>
    public void Formula(string tex, bool display, SourceText source, string written) =>
        Report(Typesetter.Shared.Set(tex, display).Flaw, source, written);

    public void Report(RenderWarning? flaw, SourceText source, string near)
    {
        if (flaw is not null)
        {
            Report(flaw, Find(near, source));
        }
    }

    public void Report(RenderWarning? flaw, Place place)
    {
        if (flaw is not null)
        {
            diagnostics.Add(flaw.At(place));
        }
    }
}
