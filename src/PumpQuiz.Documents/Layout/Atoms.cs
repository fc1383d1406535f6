using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>A piece of a line that is never cut, and what may happen after it.</summary>
/// <param name="Box">The width of an answer box that stands before the ink, which is then its unit.</param>
internal record struct Atom(GlyphRun Ink, double Size, double Width, Colour Colour = default, string? Link = null, double Box = 0)
{
    public const double Forced = -1, Free = 0, Poor = 3_000, Bad = 1e7, LastResort = 1e14;

    public double Space { get; set; }

    /// <summary>The cost of ending a line here.</summary>
    public double Penalty { get; set; } = LastResort;
}

/// <summary>Cuts running text into atoms, none wider than the column.</summary>
internal sealed class Atoms
{
    private const double SpaceWidth = 0.25, BoxWidth = 104, UnitWidth = 40, LongFormula = 0.4;

    /// <summary>Between an answer box and its unit.</summary>
    public const double UnitGap = 5;

    private readonly List<Atom> atoms = [];
    private readonly ColumnStyle column;
    private bool afterNumber;

    private Atoms(ColumnStyle column) => this.column = column;

    public static List<Atom> Of(IReadOnlyList<Inline> inlines, ColumnStyle column)
    {
        var cutter = new Atoms(column);
        foreach (var inline in inlines)
        {
            cutter.Add(inline);
        }

        return cutter.atoms;
    }

    /// <summary>The width on one line.</summary>
    public static double Width(List<Atom> atoms) => atoms.Count == 0 ? 0 : atoms.Sum(atom => atom.Width + atom.Space) - atoms[^1].Space;

    private void Add(Inline inline)
    {
        switch (inline)
        {
            case Text text:
                AddText(text);
                break;
            case Formula formula:
                AddFormula(formula.Tex, rank: 0);
                afterNumber = formula.Tex is [.., >= '0' and <= '9'];
                break;
            case AnswerBox box:
                var unit = column.Fonts.Set(box.Unit);
                var beside = UnitGap + Math.Max(UnitWidth, unit.Width * column.Size);
                var width = Math.Clamp(column.Width - beside, 20, BoxWidth);
                atoms.Add(new(unit, column.Size, width + beside, Box: width));
                break;
            default:
                atoms.Add(new(column.Fonts.Set(""), column.Size, 0) { Penalty = Atom.Forced });
                break;
        }
    }

    private void AddText(Text text)
    {
        var value = text.Value;
        for (var (start, i) = (0, 0); i <= value.Length; i++)
        {
            var space = i < value.Length && value[i] is ' ' or '\n' or '\t' or '\r';
            var dash = i > start + 2 && i < value.Length - 2 && value[i - 1] is '-' or '–' or '—' && char.IsLetter(value[i]);
            if (!space && !dash && i < value.Length)
            {
                continue;
            }

            if (i > start)
            {
                AddWord(value[start..i], text);
            }

            start = space ? i + 1 : i;
            if (space || dash)
            {
                Allow(space ? Atom.Free : Atom.Poor, space ? SpaceWidth * column.Size : 0);
            }
        }
    }

    private void AddWord(string word, Text style)
    {
        // A no-break space undoes an ordinary one before it.
        if (word[0] == '\u00A0')
        {
            Allow(Atom.LastResort, 0);
        }

        // A number holds on to a short word after it, which is likely its unit, and = holds on to both sides.
        if (atoms is [.., { Penalty: Atom.Free } last] && ((afterNumber && word.Length <= 7) || word == "="))
        {
            atoms[^1] = last with { Penalty = Atom.Bad };
        }

        afterNumber = char.IsAsciiDigit(word[^1]) || word == "=";
        var emphasis = style.Tone == Tone.Quiet ? style.Emphasis : style.Emphasis | column.Emphasis;
        var ink = column.Fonts.Set(word, emphasis);
        if (ink.Width * column.Size <= column.Width || StringInfo.GetNextTextElementLength(word) == word.Length)
        {
            Add(ink, style);
            return;
        }

        // Too long for any line: a few letters at a time, never parting a letter from its accents.
        var letters = StringInfo.ParseCombiningCharacters(word);
        var step = Math.Max(1, (int)(letters.Length * column.Width / (ink.Width * column.Size) / 6));
        for (var i = 0; i < letters.Length; i += step)
        {
            Add(column.Fonts.Set(word[letters[i]..(i + step < letters.Length ? letters[i + step] : word.Length)], emphasis), style);
            if (i + step < letters.Length)
            {
                Allow(Atom.Poor, 0);
            }
        }
    }

    private void AddFormula(string tex, int rank)
    {
        var ink = Typesetter.Shared.Set(tex);
        if (ink.Width * column.Size <= LongFormula * column.Width || rank == TexSplitter.Signs.Length || ink.Flaw is not null)
        {
            Add(ink, null);
            return;
        }

        foreach (var (i, piece) in TexSplitter.Split(tex, rank).Index())
        {
            if (i > 0)
            {
                Allow(Atom.Poor * (rank + 1), 0);
            }

            AddFormula(piece, rank + 1);
        }
    }

    private void Add(GlyphRun ink, Text? style)
    {
        var size = Math.Min(column.Size, column.Width / Math.Max(ink.Width, 0.01));
        size = Math.Min(size, FigureLayout.Tallest / Math.Max(ink.Height + ink.Depth, 0.01));
        atoms.Add(new(ink, size, ink.Width * size, Palette.Of(style?.Tone ?? Tone.Plain), style?.Link));
    }

    private void Allow(double penalty, double space)
    {
        if (atoms is [.., { Penalty: not Atom.Forced } last])
        {
            atoms[^1] = last with { Penalty = penalty, Space = space };
        }
    }
}
