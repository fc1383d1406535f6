using System.Runtime.InteropServices;
using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Fonts;

/// <summary>Gets a glyph's outline from HarfBuzz, whose .NET binding does not offer it.</summary>
internal static unsafe partial class GlyphTracer
{
    public const string Library = "libHarfBuzzSharp";
    private static readonly nint Pen = MakePen();

    // HarfBuzz calls back on the thread that called it.
    [ThreadStatic]
    private static List<Segment>? traced;

    [ThreadStatic]
    private static double unitsPerEm;

    public static Segment[] Trace(ushort glyph, Typeface face)
    {
        traced = [];
        unitsPerEm = face.UnitsPerEm;
        hb_font_draw_glyph(face.Font.Handle, glyph, Pen, 0);
        GC.KeepAlive(face);
        return [.. traced];
    }

    private static nint MakePen()
    {
        // Given no function for quadratic curves, HarfBuzz turns them into cubic ones.
        var pen = hb_draw_funcs_create();
        hb_draw_funcs_set_move_to_func(pen, (delegate* unmanaged<nint, nint, nint, float, float, nint, void>)&Move, 0, 0);
        hb_draw_funcs_set_line_to_func(pen, (delegate* unmanaged<nint, nint, nint, float, float, nint, void>)&Line, 0, 0);
        hb_draw_funcs_set_cubic_to_func(
            pen, (delegate* unmanaged<nint, nint, nint, float, float, float, float, float, float, nint, void>)&Curve, 0, 0);
        hb_draw_funcs_set_close_path_func(pen, (delegate* unmanaged<nint, nint, nint, nint, void>)&Close, 0, 0);
        return pen;
    }

    private static Point At(float x, float y) => new(x / unitsPerEm, -y / unitsPerEm);

    [UnmanagedCallersOnly]
    private static void Move(nint pen, nint data, nint state, float x, float y, nint user) => traced!.Add(new(PathVerb.Move, At(x, y)));

    [UnmanagedCallersOnly]
    private static void Line(nint pen, nint data, nint state, float x, float y, nint user) => traced!.Add(new(PathVerb.Line, At(x, y)));

    [UnmanagedCallersOnly]
    private static void Curve(nint pen, nint data, nint state, float x1, float y1, float x2, float y2, float x, float y, nint user) =>
        traced!.Add(new(PathVerb.Curve, At(x, y), At(x1, y1), At(x2, y2)));

    [UnmanagedCallersOnly]
    private static void Close(nint pen, nint data, nint state, nint user) => traced!.Add(new(PathVerb.Close));

    [LibraryImport(Library)]
    private static partial nint hb_draw_funcs_create();

    [LibraryImport(Library)]
    private static partial void hb_draw_funcs_set_move_to_func(nint pen, void* function, nint user, nint destroy);

    [LibraryImport(Library)]
    private static partial void hb_draw_funcs_set_line_to_func(nint pen, void* function, nint user, nint destroy);

    [LibraryImport(Library)]
    private static partial void hb_draw_funcs_set_cubic_to_func(nint pen, void* function, nint user, nint destroy);

    [LibraryImport(Library)]
    private static partial void hb_draw_funcs_set_close_path_func(nint pen, void* function, nint user, nint destroy);

    [LibraryImport(Library)]
    private static partial void hb_font_draw_glyph(nint font, uint glyph, nint pen, nint data);
}
