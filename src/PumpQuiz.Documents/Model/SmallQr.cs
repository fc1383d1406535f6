using System.Buffers.Binary;

namespace PumpQuiz.Documents.Model;

/// <summary>
/// The smallest QR code (version 1, level M) of exactly 34 digits, for the corners of a sheet. A general encoder scores eight masks
/// for each code, which took a tenth of the time of printing a class. These digits are mostly hashes, for which any mask will do.
/// </summary>
internal static class SmallQr
{
    private const int Side = 21, DataBytes = 16, CheckBytes = 10;

    // Level M and mask 0, with their own check bits, from the standard's table.
    private const int Format = 0b101010000010010;

    // The Reed-Solomon generator for ten check bytes, without its leading 1.
    private static readonly byte[] Generator = [216, 194, 159, 111, 199, 94, 95, 113, 157, 193];

    // For each byte, its products with the generator's terms.
    private static readonly byte[][] Products =
        [.. Enumerable.Range(0, 256).Select(factor => Array.ConvertAll(Generator, term => Multiply(term, factor)))];

    private static readonly int[] DataModules = [.. DataOrder()];
    private static readonly bool[] Fixed = FixedModules();

    public static QrPattern Of(string digits)
    {
        Span<byte> bytes = stackalloc byte[DataBytes + CheckBytes];
        Encode(digits, bytes);
        AddCheckBytes(bytes);
        bool[] dark = [.. Fixed];
        for (var bit = 0; bit < DataModules.Length; bit++)
        {
            var (y, x) = Math.DivRem(DataModules[bit], Side);
            dark[DataModules[bit]] = (((bytes[bit / 8] >> (7 - (bit % 8))) & 1) == 1) ^ ((x + y) % 2 == 0);
        }

        return QrPattern.Of(Side, dark);
    }

    // Numeric mode and the count, then ten bits for each three digits and four for the last. That fills all 128 bits.
    private static void Encode(string digits, Span<byte> bytes)
    {
        UInt128 bits = (1 << 10) | 34;
        for (var i = 0; i < 33; i += 3)
        {
            bits = (bits << 10) | uint.Parse(digits.AsSpan(i, 3), CultureInfo.InvariantCulture);
        }

        BinaryPrimitives.WriteUInt128BigEndian(bytes, (bits << 4) | (uint)(digits[33] - '0'));
    }

    private static void AddCheckBytes(Span<byte> bytes)
    {
        var check = bytes[DataBytes..];
        foreach (var data in bytes[..DataBytes])
        {
            var products = Products[data ^ check[0]];
            for (var i = 0; i < CheckBytes; i++)
            {
                check[i] = (byte)(products[i] ^ (i + 1 < CheckBytes ? check[i + 1] : 0));
            }
        }
    }

    // In the field of 256 elements that the standard uses.
    private static byte Multiply(int left, int right)
    {
        var product = 0;
        for (var bit = 7; bit >= 0; bit--)
        {
            product = (product << 1) ^ ((product >> 7) * 0x11D) ^ (((right >> bit) & 1) * left);
        }

        return (byte)product;
    }

    // Pairs of columns from the right, upward and downward by turns, around the finders and the timing lines.
    private static IEnumerable<int> DataOrder() =>
        from pair in ((int[])[20, 18, 16, 14, 12, 10, 8, 5, 3, 1]).Index()
        from step in Enumerable.Range(0, 2 * Side)
        let x = pair.Item - (step % 2)
        let y = pair.Index % 2 == 0 ? Side - 1 - (step / 2) : step / 2
        where y != 6 && !(y < 9 && x is < 9 or > 12) && !(y > 12 && x < 9)
        select (y * Side) + x;

    private static bool[] FixedModules()
    {
        var dark = new bool[Side * Side];
        for (var i = 0; i < dark.Length; i++)
        {
            var (y, x) = Math.DivRem(i, Side);
            var ring = Math.Min(Ring(x - 3, y - 3), Math.Min(Ring(x - 17, y - 3), Ring(x - 3, y - 17)));
            dark[i] = ring <= 4 ? ring is not (2 or 4) : (x == 6 || y == 6) && (x + y) % 2 == 0;
        }

        // The format stands twice: around the first finder, and split between the other two.
        for (var bit = 0; bit < 15; bit++)
        {
            var down = bit switch { < 6 => bit, < 8 => bit + 1, _ => bit + 6 };
            var across = bit switch { < 8 => 20 - bit, 8 => 7, _ => 14 - bit };
            dark[(down * Side) + 8] = dark[(8 * Side) + across] = ((Format >> bit) & 1) == 1;
        }

        dark[(13 * Side) + 8] = true;
        return dark;

        static int Ring(int across, int down) => Math.Max(Math.Abs(across), Math.Abs(down));
    }
}
