namespace PumpQuiz.Scans.Images;

/// <summary>Takes shadows and the paper's own tint out of a page, so that one threshold tells ink from paper all over it.</summary>
internal static class Lighting
{
    private const int Block = 8;

    // In blocks. Anything dark that is narrower than twice this is ink; anything wider is shade.
    private const int Reach = 3;

    // Noise lifts the brightest blocks a little above the paper's mean.
    private const float Headroom = 1.03f;

    public static GreyImage Evened(GreyImage page)
    {
        var paper = Spread(Spread(page.Shrunk(Block), Math.Max), Math.Min);
        var result = new GreyImage(page.Width, page.Height);
        var gains = new float[paper.Width + 1];
        for (var y = 0; y < page.Height; y++)
        {
            var down = Math.Clamp((y + 0.5f) / Block, 0.5f, paper.Height - 0.5f);
            for (var i = 0; i < gains.Length; i++)
            {
                gains[i] = Headroom * GreyImage.White / Math.Max(1, paper.At(new(Math.Min(i, paper.Width - 1) + 0.5f, down)));
            }

            var source = page.Pixels.AsSpan(y * page.Width, page.Width);
            var target = result.Pixels.AsSpan(y * page.Width, page.Width);
            for (var x = 0; x < source.Length; x++)
            {
                target[x] = (byte)Math.Min(GreyImage.White, (int)(source[x] * gains[x / Block]));
            }
        }

        return result;
    }

    /// <summary>Whether an evened page holds no more than dust, and what shows through from its other side.</summary>
    public static bool IsBlank(GreyImage evened)
    {
        const int Ink = 190;
        const double Dust = 0.00015;

        // The edges hold the copier's shadow, punched holes and staples.
        var small = evened.Shrunk(2);
        var left = small.Width / 12;
        var top = small.Height / 20;
        var inked = 0;
        for (var y = top; y < small.Height - top; y++)
        {
            for (var x = left; x < small.Width - left; x++)
            {
                inked += small[x, y] < Ink ? 1 : 0;
            }
        }

        return inked < Dust * small.Pixels.Length;
    }

    private static GreyImage Spread(GreyImage image, Func<byte, byte, byte> pick) => Spread(Spread(image, pick, 1, 0), pick, 0, 1);

    private static GreyImage Spread(GreyImage image, Func<byte, byte, byte> pick, int across, int down)
    {
        var result = new GreyImage(image.Width, image.Height);
        for (var y = 0; y < image.Height; y++)
        {
            for (var x = 0; x < image.Width; x++)
            {
                var value = image[x, y];
                for (var i = -Reach; i <= Reach; i++)
                {
                    var column = Math.Clamp(x + (i * across), 0, image.Width - 1);
                    value = pick(value, image[column, Math.Clamp(y + (i * down), 0, image.Height - 1)]);
                }

                result[x, y] = value;
            }
        }

        return result;
    }
}
