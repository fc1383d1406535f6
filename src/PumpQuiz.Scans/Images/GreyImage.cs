using System.Numerics;
using StbImageWriteSharp;

namespace PumpQuiz.Scans.Images;

/// <summary>Pixels row by row, from 0 for black to 255 for white. The centre of the first is at (0.5, 0.5).</summary>
internal sealed class GreyImage(int width, int height, byte[] pixels)
{
    public const byte White = 255;

    public GreyImage(int width, int height)
        : this(width, height, new byte[width * height]) => Array.Fill(Pixels, White);

    public int Width => width;

    public int Height => height;

    public byte[] Pixels => pixels;

    /// <summary>White beyond the edges.</summary>
    public byte this[int x, int y]
    {
        get => (uint)x < width && (uint)y < height ? pixels[(y * width) + x] : White;
        set => pixels[(y * width) + x] = value;
    }

    /// <summary>A new image, each of whose pixels is taken from this one at the point given for its centre.</summary>
    public GreyImage Resampled(int columns, int rows, Func<float, float, Vector2> source)
    {
        // Where the image shrinks, several samples to a pixel keep thin strokes whole.
        var shrink = Math.Max(Vector2.Distance(source(0, 0), source(1, 0)), Vector2.Distance(source(0, 0), source(0, 1)));
        var steps = Math.Clamp((int)(shrink + 0.2f), 1, 4);
        var result = new GreyImage(columns, rows);
        for (var y = 0; y < rows; y++)
        {
            for (var x = 0; x < columns; x++)
            {
                var sum = 0f;
                for (var i = 0; i < steps * steps; i++)
                {
                    sum += At(source(x + (((i % steps) + 0.5f) / steps), y + (((i / steps) + 0.5f) / steps)));
                }

                result[x, y] = (byte)((sum / (steps * steps)) + 0.5f);
            }
        }

        return result;
    }

    /// <summary>The grey at any point, between its four nearest pixels.</summary>
    public float At(Vector2 point)
    {
        var x = (int)MathF.Floor(point.X - 0.5f);
        var y = (int)MathF.Floor(point.Y - 0.5f);
        var right = point.X - 0.5f - x;
        var upper = float.Lerp(this[x, y], this[x + 1, y], right);
        var lower = float.Lerp(this[x, y + 1], this[x + 1, y + 1], right);
        return float.Lerp(upper, lower, point.Y - 0.5f - y);
    }

    public GreyImage Cropped(int left, int top, int columns, int rows) => Resampled(columns, rows, (x, y) => new(left + x, top + y));

    /// <summary>Smaller by a whole factor, each pixel the mean of those that it replaces.</summary>
    public GreyImage Shrunk(int factor)
    {
        var result = new GreyImage(Math.Max(1, width / factor), Math.Max(1, height / factor));
        var sums = new int[result.Width];
        for (var y = 0; y < height / factor * factor; y++)
        {
            var row = pixels.AsSpan(y * width, width / factor * factor);
            for (var (x, at) = (0, 0); at < row.Length; x++)
            {
                for (var end = at + factor; at < end; at++)
                {
                    sums[x] += row[at];
                }
            }

            for (var x = 0; (y + 1) % factor == 0 && x < sums.Length; x++)
            {
                result[x, y / factor] = (byte)(sums[x] / (factor * factor));
                sums[x] = 0;
            }
        }

        return result;
    }

    public byte[] ToPng()
    {
        using var file = new MemoryStream();
        new ImageWriter().WritePng(pixels, width, height, ColorComponents.Grey, file);
        return file.ToArray();
    }

    public byte[] ToJpeg()
    {
        using var file = new MemoryStream();
        new ImageWriter().WriteJpg(pixels, width, height, ColorComponents.Grey, file, quality: 60);
        return file.ToArray();
    }
}
