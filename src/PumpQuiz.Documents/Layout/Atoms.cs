using System.Runtime.InteropServices;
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

    private readonly List<Atom> atoms;
    private readonly ColumnStyle column;

    // Null where all runs from left to right. The offset is where the inline being cut starts in them.
    private readonly byte[]? levels;
    private int offset;

    private Tag? words;
    private AtomLink? link;
    private bool afterNumber;

    private Atoms(IReadOnlyList<Inline> inlines, ColumnStyle column)
    {
        this.column = column;
        var count = inlines.Count;
        var isMixed = false;
        for (var i = 0; i < inlines.Count; i++)
        {
            var text = (inlines[i] as Text)?.Value;
            count += text.AsSpan().Count(' ');
            isMixed |= Bidi.MayApplyTo(text);
        }

        atoms = new(count);
        levels = isMixed ? Bidi.Levels(string.Concat(inlines.Select(TextDirection.Spell)), TextDirection.IsRightToLeft(inlines)) : null;
    }

    // Whether there is a last atom, and the line need not end at it.
    private bool CanGoOn => atoms.Count > 0 && Last.Penalty != Atom.Forced;

    private ref Atom Last => ref CollectionsMarshal.AsSpan(atoms)[^1];

    /// <param name="spaced">Whether more text follows in the same paragraph, so that a space must part the two.</param>
    public static Span<Atom> Of(IReadOnlyList<Inline> inlines, ColumnStyle column, bool spaced = false)
    {
        var cutter = new Atoms(inlines, column);
        for (var i = 0; i < inlines.Count; i++)
        {
            cutter.Add(inlines[i]);
            cutter.offset += cutter.levels is null ? 0 : TextDirection.Spell(inlines[i]).Length;
        }

        if (spaced && cutter.CanGoOn)
        {
            cutter.Last.SpaceStyle ??= cutter.Last.Style.Blank is null ? cutter.StyleOf(Emphasis.None, Tone.Plain) : cutter.Last.Style;
        }

        return CollectionsMarshal.AsSpan(cutter.atoms);
    }

    /// <summary>The width on one line.</summary>
    public static double Width(ReadOnlySpan<Atom> atoms)
    {
        var width = 0.0;
        for (var i = 0; i < atoms.Length; i++)
        {
            width += atoms[i].Width + (i < atoms.Length - 1 ? atoms[i].Space : 0);
        }

        return width;
    }

    private byte LevelAt(int index) => levels?[offset + index] ?? 0;

    // Words share a tag while they are painted in the order in which they are read.
    private AtomStyle StyleOf(Emphasis emphasis, Tone tone)
    {
        words = levels is null && words is not null ? words : (link?.Tag ?? column.Tag)?.Add();
        return new(column.Size, Palette.Of(tone), words, column.Fonts.SpaceOf(emphasis)) { Link = link };
    }

    private Tag? OwnTag(string role, string? description = null)
    {
        words = null;
        return column.Tag?.Add(role, description);
    }

    private void Add(Inline inline)
    {
        switch (inline)
        {
            case Text { Link: { } address } text:
                link = new(address, OwnTag("Link"));
                AddText(text);
                link = null;
                words = null;
                break;
            case Text text:
                AddText(text);
                break;
            case Formula { Tex: var tex }:
                AddFormula(tex, column.Tag is null ? null : OwnTag("Formula", SpokenMaths.From(tex, column.Language)), rank: 0);
                afterNumber = tex is [.., >= '0' and <= '9'];
                break;
            case AnswerBox box:
                var unit = column.Fonts.Set(box.Unit);
                var beside = UnitGap + Math.Max(UnitWidth, unit.Width * column.Size);
                var width = Math.Clamp(column.Width - beside, 20, BoxWidth);
                var frame = new AtomBox(width, box.Field, box.Field is null ? null : OwnTag("Form", box.Field.Description));
                atoms.Add(new(unit, StyleOf(Emphasis.None, Tone.Plain) with { Box = frame }, width + beside, LevelAt(0)));
                break;
            default:
                var style = StyleOf(Emphasis.None, Tone.Plain);
                atoms.Add(new(style.Blank!, style, 0, LevelAt(0)) { Penalty = Atom.Forced });
                break;
        }
    }

    private void AddText(Text text)
    {
        var value = text.Value.AsSpan();
        var first = text.IsIsolated ? 1 : 0;
        var emphasis = text.Tone == Tone.Quiet ? text.Emphasis : text.Emphasis | column.Emphasis;
        var shared = levels is null ? StyleOf(emphasis, text.Tone) : null;
        var start = 0;
        for (var i = 0; i <= value.Length; i++)
        {
            var space = i < value.Length && value[i] is ' ' or '\n' or '\t' or '\r';
            var dash = i > start + 2 && value[i - 1] is '-' or '–' or '—' && emphasis < Emphasis.Code && i < value.Length - 2
                && char.IsLetter(value[i]);
            if (!space && !dash && i < value.Length && (levels is null || LevelAt(first + i) == LevelAt(first + start)))
            {
                continue;
            }

            if (i > start)
            {
                AddWord(value[start..i], shared ?? StyleOf(emphasis, text.Tone), emphasis, LevelAt(first + start));
            }

            start = space ? i + 1 : i;
            if (space && CanGoOn)
            {
                ref var last = ref Last;
                last.Penalty = Atom.Free;
                last.Space = SpaceWidth * column.Size;
                last.SpaceStyle = shared ?? StyleOf(emphasis, text.Tone);
                last.SpaceLevel = LevelAt(first + i);
            }
            else if (dash)
            {
                Allow(Atom.Poor);
            }
        }
    }

    private void AddWord(ReadOnlySpan<char> word, AtomStyle style, Emphasis emphasis, byte level)
    {
        // A no-break space undoes an ordinary one before it.
        if (word[0] == '\u00A0')
        {
            Allow(Atom.LastResort);
        }

        // A number holds on to a short word after it, which is likely its unit, and = holds on to both sides.
        if (((afterNumber && word.Length <= 7) || word is "=") && CanGoOn && Last.Penalty == Atom.Free)
        {
            Last.Penalty = Atom.Bad;
        }

        afterNumber = char.IsAsciiDigit(word[^1]) || word is "=";
        var ink = column.Fonts.Set(word, emphasis, level % 2 == 1);
        if (ink.Width * column.Size <= column.Width || StringInfo.GetNextTextElementLength(word) == word.Length)
        {
            Add(ink, style, level);
            return;
        }

        // Too long for any line: a few letters at a time, never parting a letter from its accents.
        var letters = StringInfo.ParseCombiningCharacters(word.ToString());
        var step = Math.Max(1, (int)(letters.Length * column.Width / (ink.Width * column.Size) / 6));
        for (var i = 0; i < letters.Length; i += step)
        {
            var piece = word[letters[i]..(i + step < letters.Length ? letters[i + step] : word.Length)];
            Add(column.Fonts.Set(piece, emphasis, level % 2 == 1), style, level);
            if (i + step < letters.Length)
            {
                Allow(Atom.Poor);
            }
        }
    }

    private void AddFormula(string tex, Tag? tag, int rank)
    {
        var ink = Typesetter.Shared.Set(tex);
        if (ink.Width * column.Size <= LongFormula * column.Width || rank == TexSplitter.Signs.Length || ink.Flaw is not null)
        {
            // Maths runs from left to right, even in text that does not.
            Add(ink, new(column.Size, default, tag) { Tex = tex }, (byte)((LevelAt(0) + 1) & ~1));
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

    private void Add(GlyphRun ink, AtomStyle style, byte level)
    {
        var height = ink.Height + ink.Depth;
        if (ink.Width * style.Size > column.Width || height * style.Size > FigureLayout.Tallest)
        {
            style = style with { Size = Math.Min(column.Width / Math.Max(ink.Width, 0.01), FigureLayout.Tallest / Math.Max(height, 0.01)) };
        }

        atoms.Add(new(ink, style, ink.Width * style.Size, level));
    }

    // Sets the cost of a break after the last atom, with no space there.
    private void Allow(double penalty)
    {
        if (CanGoOn)
        {
            Last = Last with { Penalty = penalty, Space = 0, SpaceStyle = null };
        }
    }
}
