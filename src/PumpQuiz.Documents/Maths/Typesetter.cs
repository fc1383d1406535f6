using PumpQuiz.Core;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Maths;

/// <summary>
/// Sets TeX, on any thread, and remembers what it has set. It never throws for a formula: what cannot be set comes back as plain
/// text with a <see cref="GlyphRun.Flaw"/>.
/// </summary>
internal sealed class Typesetter
{
    private const int LongestQuoted = 60, LongestRemembered = 1_000;

    private readonly Func<string, bool, GlyphRun> engine;
    private readonly BoundedCache<(string Tex, bool Display), GlyphRun> formulas;
    private readonly BoundedCache<(string Shape, bool Display), FormulaTemplate?> stencils;
    private volatile bool engineIsMissing;

    /// <param name="engine">Lays out TeX, in display style or not, and throws <see cref="FormatException"/> for bad TeX.</param>
    public Typesetter(Func<string, bool, GlyphRun> engine)
    {
        this.engine = engine;
        formulas = new(4_000, key => Lay(key.Tex, key.Display));
        stencils = new(8_000, key => FormulaTemplate.Cut(key.Shape, tex => Lay(tex, key.Display)));
    }

    public static Typesetter Shared { get; } = new(RatexEngine.Lay);

    public GlyphRun Set(string tex, bool display = false) =>
        tex.Length > LongestRemembered ? Lay(tex, display)
        : FormulaTemplate.ShapeOf(tex) is { } shape && stencils[(shape, display)] is { } stencil ? stencil.Fill(tex)
        : formulas[(tex, display)];

    private static GlyphRun Refuse(string tex, string cause)
    {
        var quoted = Shortened.To(LongestQuoted, tex);
        var flaw = new RenderWarning(RenderWarningKind.BadText, $"cannot typeset ${quoted}$: {cause}", @"Mend the TeX, or write \$ for a dollar sign.");
        return FontSet.Default.Set(quoted, Emphasis.Code) with { Flaw = flaw };
    }

    private GlyphRun Lay(string tex, bool display)
    {
        if (TexLimits.Breach(tex) is { } breach)
        {
            return Refuse(tex, breach);
        }

        try
        {
            if (!engineIsMissing)
            {
                return engine(tex, display);
            }
        }
        catch (FormatException bad)
        {
            return Refuse(tex, bad.Message);
        }
        catch (Exception failure) when (failure is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            engineIsMissing = true;
        }

        return FontSet.Default.Set(PlainMaths.From(tex)) with
        {
            Flaw = new(
                RenderWarningKind.PlainMaths,
                "the maths typesetter cannot load on this system, so formulas are printed as plain text",
                "It needs Linux with glibc, macOS, or x64 Windows with the Visual C++ runtime."),
        };
    }
}
