using System.Numerics;
using PumpQuiz.Scans.Images;

namespace PumpQuiz.Scans.Tests.Support;

/// <summary>A pen, and a shaky hand that knows a few characters.</summary>
internal sealed class Hand(GreyImage page, Random random)
{
    /// <summary>Strokes are parted by spaces. Each is a run of points, as two digits: across from 0 to 6, and down from 0 to 9.</summary>
    private static readonly Dictionary<char, string> Strokes = new()
    {
        ['0'] = "301104061839586664513020",
        ['1'] = "123030303939",
        ['2'] = "02113051533609090969",
        ['3'] = "0130515324245567583908",
        ['4'] = "30060666 434949",
        ['5'] = "60101004043466583908",
        ['6'] = "5021050829585524 2406",
        ['7'] = "006060602929",
        ['8'] = "301113345658391816345351 5130",
        ['9'] = "513011032454515151565959",
        ['A'] = "093030306969 1656",
        ['B'] = "000909 0040524414 1455675909",
        ['C'] = "61301104061839 3968",
        ['k'] = "000909 5406 1559",
        ['P'] = "000909 004062642505",
        ['a'] = "542406082957 545959",
        ['.'] = "1919",
        [','] = "1809",
        ['-'] = "0555",
        [' '] = "",
    };

    /// <param name="start">The top left of the first character, in pixels.</param>
    /// <returns>Where the writing ends, from the left.</returns>
    public float Write(string text, Vector2 start, float height)
    {
        foreach (var character in text)
        {
            var origin = start + new Vector2(0, Shake(0.04f * height));
            foreach (var stroke in Strokes[character].Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                var points = stroke.Chunk(2).Select(pair => new Vector2(pair[0] - '0' + Shake(0.15f), pair[1] - '0' + Shake(0.15f)));
                var slanted = points.Select(point => new Vector2((0.85f * point.X) - (0.1f * point.Y), point.Y));
                Draw(Rounded(Rounded([.. slanted.Select(point => origin + (point * height / 9))])));
            }

            start.X += height * (character is '.' or ',' ? 0.4f : 0.82f);
        }

        return start.X;
    }

    public void Draw(params Vector2[] points)
    {
        const int Radius = 2;
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            var steps = (int)Vector2.Distance(from, to) + 1;
            for (var i = 0; i <= steps; i++)
            {
                var at = Vector2.Lerp(from, to, (float)i / steps);
                for (var dot = 0; dot < 4 * Radius * Radius; dot++)
                {
                    page[(int)at.X - Radius + (dot % (2 * Radius)), (int)at.Y - Radius + (dot / (2 * Radius))] = 50;
                }
            }
        }
    }

    private static Vector2[] Rounded(Vector2[] points) =>
    [
        points[0],
        .. points.Zip(points.Skip(1))
            .SelectMany(pair => (Vector2[])[Vector2.Lerp(pair.First, pair.Second, 0.25f), Vector2.Lerp(pair.First, pair.Second, 0.75f)]),
        points[^1],
    ];

    private float Shake(float most) => most * ((2 * random.NextSingle()) - 1);
}
