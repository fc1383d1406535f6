using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Documents.Figures.Sketching;

/// <summary>A label that has been measured and has no place yet.</summary>
internal readonly record struct MeasuredLabel(string Tex, double Size, Colour Colour, double Advance, double Ascent, double Depth,
    bool Upright)
{
    public double Width => Upright ? Ascent + Depth : Advance;

    public double Height => Upright ? Advance : Ascent + Depth;

    public static MeasuredLabel Of(string tex, Colour colour, double size)
    {
        var ink = Typesetter.Shared.Set(tex);
        return new(tex, size, colour, ink.Width * size, ink.Height * size, ink.Depth * size, Upright: false);
    }

    /// <summary>The same label, made smaller if it is longer than the room.</summary>
    public MeasuredLabel Within(double room) => Advance <= room
        ? this
        : this with { Size = Size * room / Advance, Advance = room, Ascent = Ascent * room / Advance, Depth = Depth * room / Advance };

    public DrawingLabel In(Box box) =>
        new(Tex, Upright ? new(box.Left + Ascent, box.Bottom) : new(box.Left, box.Top + Ascent), Size, Colour, Upright);
}
