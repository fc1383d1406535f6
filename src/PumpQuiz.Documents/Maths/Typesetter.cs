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
    private readonly Style inline, displayed;
    private volatile bool engineIsMissing;

    /// <param name="engine">Lays out TeX, in display style or not, and throws <see cref="FormatException"/> for bad TeX.</param>
    public Typesetter(Func<string, bool, GlyphRun> engine)
    {
        this.engine = engine;
        inline = new(tex => Lay(tex, display: false));
        displayed = new(tex => Lay(tex, display: true));
    }

    public static Typesetter Shared { get; } = new(RatexEngine.Lay);

    public GlyphRun Set(string tex, bool display = false) =>
        tex.Length > LongestRemembered ? Lay(tex, display) : (display ? displayed : inline).Set(tex);

    private static GlyphRun Refuse(string tex, string cause)
    {
        var quoted = Shortened.To(LongestQuoted, tex);
        var flaw = new RenderWarning(
            RenderWarningKind.BadText, $"cannot typeset ${quoted}$: {cause}", @"Mend the TeX, or write \$ for a dollar sign.");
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
                OperatingSystem.IsWindows()
                    ? "Install the Microsoft Visual C++ Redistributable (x64), from https://aka.ms/vs/17/release/vc_redist.x64.exe, "
                        + "and run the command again."
                    : "It needs macOS, or Linux with glibc."),
        };
    }

    private sealed class Style(Func<string, GlyphRun> lay)
    {
        private readonly BoundedCache<string, GlyphRun> formulas = new(4_000, lay);
        private readonly BoundedCache<string, FormulaTemplate?> templates = new(8_000, shape => FormulaTemplate.Cut(shape, lay));

        public GlyphRun Set(string tex)
        {
            if (!tex.AsSpan().ContainsAnyInRange('0', '9'))
            {
                return formulas[tex];
            }

            return templates[FormulaTemplate.ShapeOf(tex, stackalloc char[tex.Length])]?.Fill(tex) ?? formulas[tex];
        }
    }
}
