using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace PumpQuiz.Core.Sheets;

internal enum Corner
{
    TopLeft,
    TopRight,
    BottomLeft,
    BottomRight,
}

/// <summary>
/// What the QR code in a corner of a sheet's page says. Paper outlives a release, so this format never changes: a new one takes
/// another first digit.
/// </summary>
/// <param name="Class">From <see cref="ClassNumber"/>.</param>
/// <param name="Student">From <see cref="StudentNumber"/>.</param>
/// <param name="Page">From 1.</param>
/// <param name="Layout">The sheet's <see cref="SheetLayout.Number"/>.</param>
internal readonly record struct PageCode(int Class, long Student, int Page, int Pages, int Layout, Corner Corner)
{
    public const int MostPages = 99;

    // In points. The side leaves out the quiet zone, and the inset clears the edge that a printer cannot reach.
    private const double Side = 36, Inset = 20;

    /// <summary>34 digits, which is all that the smallest QR code holds at error correction level M.</summary>
    public string Digits =>
        string.Create(CultureInfo.InvariantCulture, $"1{Class:D9}{Student:D12}{Page:D2}{Pages:D2}{Layout:D7}{(int)Corner}");

    /// <summary>Null for the text of any other code.</summary>
    public static PageCode? Parse(string digits)
    {
        if (digits is not ['1', .., <= '3'] || digits.Length != 34 || !digits.All(char.IsAsciiDigit))
        {
            return null;
        }

        var code = new PageCode((int)At(1..10), At(10..22), (int)At(22..24), (int)At(24..26), (int)At(26..33), (Corner)At(33..));
        return code.Page >= 1 && code.Page <= code.Pages ? code : null;

        long At(Range range) => long.Parse(digits.AsSpan(range), CultureInfo.InvariantCulture);
    }

    public static int ClassNumber(string classId) => (int)(Hash(classId) % 1_000_000_000);

    /// <summary>The same for an id in any letter case. One class of 10,000 in 20,000 has two students who share a number.</summary>
    public static long StudentNumber(string studentId) => (long)(Hash(studentId.ToUpperInvariant()) % 1_000_000_000_000);

    /// <summary>Where the code stands on paper of this size.</summary>
    public static Area AreaOf(Corner corner, double width, double height) => new(
        corner is Corner.TopLeft or Corner.BottomLeft ? Inset : width - Inset - Side,
        corner is Corner.TopLeft or Corner.TopRight ? Inset : height - Inset - Side,
        Side,
        Side);

    internal static ulong Hash(string text) => BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
