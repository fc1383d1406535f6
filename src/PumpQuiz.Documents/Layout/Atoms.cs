using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Cuts running text into atoms, none wider than the column, and tags them in reading order.</summary>
internal sealed class Atoms
{
    private const double SpaceWidth = 0.25, BoxWidth = 104, UnitWidth = 40, LongFormula = 0.4;

    /// <summary>Between an answer box and its unit.</summary>
    public const double UnitGap = 5;

    private readonly List<Atom> atoms = [];
    private readonly ColumnStyle column;

    // Null where all runs from left to right. The offset is where the inline being cut starts in them.
    private readonly byte[]? levels;
    private int offset;

    private Tag? words, link;
    private bool afterNumber;

    private Atoms(IReadOnlyList<Inline> inlines, ColumnStyle column)
    {
        this.column = column;
        levels = TextDirection.IsMixed(inlines)
            ? Bidi.Levels(string.Concat(inlines.Select(TextDirection.Spell)), TextDirection.IsRightToLeft(inlines))
            : null;
    }

    /// <param name="spaced">Whether more text follows in the same paragraph, so that a space must part the two.</param>
    public static List<Atom> Of(IReadOnlyList<Inline> inlines, ColumnStyle column, bool spaced = false)
    {
        var cutter = new Atoms(inlines, column);
        for (var i = 0; i < inlines.Count; i++)
        {
            cutter.Add(inlines[i]);
            cutter.offset += cutter.levels is null ? 0 : TextDirection.Spell(inlines[i]).Length;
        }

        if (spaced && cutter.atoms is [.., { Blank: null } last])
        {
            cutter.atoms[^1] = last with { Blank = cutter.Blank(Emphasis.None, default) };
        }

        return cutter.atoms;
    }

    /// <summary>The width on one line.</summary>
    public static double Width(List<Atom> atoms) => atoms.Count == 0 ? 0 : atoms.Sum(atom => atom.Width + atom.Space) - atoms[^1].Space;

    private byte LevelAt(int index) => levels?[offset + index] ?? 0;

    // Words share a tag while they are painted in the order in which they are read.
    private Tag? WordsTag() => levels is null ? words ??= (link ?? column.Tag)?.Add() : (link ?? column.Tag)?.Add();

    private Tag? OwnTag(string role, string? description = null)
    {
        words = null;
        return column.Tag?.Add(role, description);
    }

    private TextItem Blank(Emphasis emphasis, Colour colour) =>
        new(0, 0, column.Fonts.Set(" ", emphasis, rightToLeft: false), column.Size, colour) { Tag = WordsTag() };

    private void Add(Inline inline)
    {
        switch (inline)
        {
            case Text { Link: null } text:
                AddText(text);
                break;
            case Text text:
                link = OwnTag("Link");
                AddText(text);
                link = words = null;
                break;
            case Formula formula:
                AddFormula(formula.Tex, column.Tag is null ? null : OwnTag("Formula", SpokenMaths.From(formula.Tex, column.Language)), rank: 0);
                afterNumber = formula.Tex is [.., >= '0' and <= '9'];
                break;
            case AnswerBox box:
                var unit = column.Fonts.Set(box.Unit);
                var beside = UnitGap + Math.Max(UnitWidth, unit.Width * column.Size);
                var width = Math.Clamp(column.Width - beside, 20, BoxWidth);
                var frame = new AtomBox(width, box.Field, box.Field is null ? null : OwnTag("Form", box.Field.Description));
                atoms.Add(new(new(0, 0, unit, column.Size) { Tag = WordsTag() }, width + beside) { Box = frame, Level = LevelAt(0) });
                break;
            default:
                atoms.Add(new(Blank(Emphasis.None, default), 0) { Penalty = Atom.Forced, Level = LevelAt(0) });
                break;
        }
    }

    private void AddText(Text text)
    {
        var value = text.Value;
        var first = text.IsIsolated ? 1 : 0;
        var emphasis = text.Tone == Tone.Quiet ? text.Emphasis : text.Emphasis | column.Emphasis;
        TextItem? blank = null;
        var start = 0;
        for (var i = 0; i <= value.Length; i++)
        {
            var space = i < value.Length && value[i] is ' ' or '\n' or '\t' or '\r';
            var dash = i > start + 2 && i < value.Length - 2 && value[i - 1] is '-' or '–' or '—' && char.IsLetter(value[i])
                && emphasis < Emphasis.Code;
            if (!space && !dash && i < value.Length && LevelAt(first + i) == LevelAt(first + start))
            {
                continue;
            }

            if (i > start)
            {
                AddWord(value[start..i], text, emphasis, LevelAt(first + start));
            }

            start = space ? i + 1 : i;
            if (space && atoms is [.., { Penalty: not Atom.Forced } last])
            {
                blank = levels is null && blank is not null ? blank : Blank(emphasis, Palette.Of(text.Tone));
                atoms[^1] = last with { Penalty = Atom.Free, Space = SpaceWidth * column.Size, Blank = blank, SpaceLevel = LevelAt(first + i) };
            }
            else if (dash)
            {
                Allow(Atom.Poor);
            }
        }
    }

    private void AddWord(string word, Text style, Emphasis emphasis, byte level)
    {
        // A no-break space undoes an ordinary one before it.
        if (word[0] == '\u00A0')
        {
            Allow(Atom.LastResort);
        }

        // A number holds on to a short word after it, which is likely its unit, and = holds on to both sides.
        if (atoms is [.., { Penalty: Atom.Free } last] && ((afterNumber && word.Length <= 7) || word == "="))
        {
            atoms[^1] = last with { Penalty = Atom.Bad };
        }

        afterNumber = char.IsAsciiDigit(word[^1]) || word == "=";
        var ink = column.Fonts.Set(word, emphasis, level % 2 == 1);
        if (ink.Width * column.Size <= column.Width || StringInfo.GetNextTextElementLength(word) == word.Length)
        {
            AddWord(ink, style, level);
            return;
        }

        // Too long for any line: a few letters at a time, never parting a letter from its accents.
        var letters = StringInfo.ParseCombiningCharacters(word);
        var step = Math.Max(1, (int)(letters.Length * column.Width / (ink.Width * column.Size) / 6));
        for (var i = 0; i < letters.Length; i += step)
        {
            var piece = word[letters[i]..(i + step < letters.Length ? letters[i + step] : word.Length)];
            AddWord(column.Fonts.Set(piece, emphasis, level % 2 == 1), style, level);
            if (i + step < letters.Length)
            {
                Allow(Atom.Poor);
            }
        }
    }

    private void AddWord(GlyphRun ink, Text style, byte level)
    {
        var size = SizeOf(ink);
        atoms.Add(new(new(0, 0, ink, size, Palette.Of(style.Tone)) { Tag = WordsTag() }, ink.Width * size)
        {
            Level = level,
            Link = style.Link is { } address ? new(0, 0, ink.Width * size, 0, address, address) { Tag = link?.Add() } : null,
        });
    }

    private void AddFormula(string tex, Tag? tag, int rank)
    {
        var ink = Typesetter.Shared.Set(tex);
        if (ink.Width * column.Size <= LongFormula * column.Width || rank == TexSplitter.Signs.Length || ink.Flaw is not null)
        {
            // Maths runs from left to right, even in text that does not.
            var size = SizeOf(ink);
            var level = (byte)((LevelAt(0) + 1) & ~1);
            atoms.Add(new(new(0, 0, ink, size) { Tag = tag, Tex = tex }, ink.Width * size) { Level = level });
            return;
        }

        foreach (var (i, piece) in TexSplitter.Split(tex, rank).Index())
        {
            if (i > 0)
            {
                Allow(Atom.Poor * (rank + 1));
            }

            AddFormula(piece, tag, rank + 1);
        }
    }

    private double SizeOf(GlyphRun ink) => Math.Min(
        column.Size, Math.Min(column.Width / Math.Max(ink.Width, 0.01), FigureLayout.Tallest / Math.Max(ink.Height + ink.Depth, 0.01)));

    // Sets the cost of a break after the last atom, with no space there.
    private void Allow(double penalty)
    {
        if (atoms is [.., { Penalty: not Atom.Forced } last])
        {
            atoms[^1] = last with { Penalty = penalty, Space = 0, Blank = null };
        }
    }
}
